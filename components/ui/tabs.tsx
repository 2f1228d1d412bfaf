import type { ReactNode } from 'react';
import { NavLink } from './nav-link';

export function Tabs({
  label,
  links,
  className,
}: {
  label: string;
  links: { href: string; name: string }[];
  className: string;
}): ReactNode {
  return (
    <nav aria-label={label} className={`flex flex-wrap gap-x-5 border-b sm:gap-x-7 ${className}`}>
      {links.map(({ href, name }) => (
        <NavLink
          key={href}
          href={href}
          className="-mb-px flex min-h-11 min-w-0 items-center border-b-2 border-transparent font-medium text-muted hover:text-ink aria-[current]:border-accent aria-[current]:text-ink"
        >
          {name}
        </NavLink>
      ))}
    </nav>
  );
}
