'use client';

import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { Link } from './link';

interface NavLinkProps {
  href: string;
  /** Whether the pages below it count as its own. */
  section?: boolean;
  className: string;
  children: ReactNode;
}

/** A link that is marked `aria-current` on its own page. */
export function NavLink({ href, section, ...rest }: NavLinkProps): ReactNode {
  const pathname = usePathname();
  const current = pathname === href || (section && pathname.startsWith(`${href}/`));
  return <Link href={href} aria-current={current ? 'page' : undefined} {...rest} />;
}
