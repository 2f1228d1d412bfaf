'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from './link';

interface NavLinkProps {
  href: string;
  /** Whether the pages below it count as its own. */
  section?: boolean;
  /** A second address whose pages do. */
  alsoUnder?: string;
  className: string;
  children: ReactNode;
}

/** A link that is marked `aria-current` on its own page. */
export function NavLink({ href, section, alsoUnder = href, ...rest }: NavLinkProps): ReactNode {
  const pathname = usePathname();
  const current =
    pathname === href || (section && [href, alsoUnder].some((each) => pathname.startsWith(`${each}/`)));
  return <Link href={href} aria-current={current ? 'page' : undefined} {...rest} />;
}
