import type { ReactNode } from 'react';
import { Link } from './link';

export function ChipLink({
  href,
  current,
  children,
}: {
  href: string;
  current?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Link
      href={href}
      aria-current={current}
      className="inline-flex min-h-11 items-center rounded-full border bg-white px-4 text-sm font-medium whitespace-nowrap hover:border-ink aria-[current=true]:border-ink aria-[current=true]:bg-ink aria-[current=true]:text-white"
    >
      {children}
    </Link>
  );
}
