import Link from 'next/link';
import type { ReactNode } from 'react';

export function ChipLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link
      href={href}
      prefetch={false}
      className="inline-flex min-h-11 items-center rounded-full border bg-white px-4 text-sm font-medium whitespace-nowrap hover:border-ink"
    >
      {children}
    </Link>
  );
}
