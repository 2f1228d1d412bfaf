'use client';

import type { ReactNode } from 'react';
import { usePlainPath } from './language-prefix';
import { Link } from './link';

interface NavLinkProps {
  href: string;
  /** Marks the link as current on the pages below its path too. */
  section?: boolean;
  /** A second path whose pages belong to this link's section. */
  alsoUnder?: string;
  className: string;
  children: ReactNode;
}

/** A link that is marked `aria-current` on its own page. */
export function NavLink({ href, section, alsoUnder = href, ...rest }: NavLinkProps): ReactNode {
  const pathname = usePlainPath();
  const current =
    pathname === href || (section && [href, alsoUnder].some((each) => pathname.startsWith(`${each}/`)));
  return <Link href={href} aria-current={current ? 'page' : undefined} {...rest} />;
}
