import type { ReactNode } from 'react';
import { Link } from '../../ui/link';

interface TableProps {
  label: string;
  headings: string[];
  /** Shown in place of a table with no rows. */
  empty: string;
  /** The headings of columns that a phone has no room for. */
  wideOnly?: string[];
  children: ReactNode[];
}

/** Each class is written in full, since Tailwind finds classes by scanning the source. */
const HIDE_COLUMN = [
  '',
  'max-sm:[&_tr>:nth-child(2)]:hidden',
  'max-sm:[&_tr>:nth-child(3)]:hidden',
  'max-sm:[&_tr>:nth-child(4)]:hidden',
  'max-sm:[&_tr>:nth-child(5)]:hidden',
  'max-sm:[&_tr>:nth-child(6)]:hidden',
];

/**
 * The rows of a long list should be client components. A page carries each server component's markup twice, as HTML and
 * for React, but only a client component's props. Dates and money are formatted first, as browsers differ in how they do it.
 */
export function Table({ label, headings, empty, wideOnly = [], children }: TableProps): ReactNode {
  if (children.length === 0)
    return (
      <p className="rounded-xl border border-dashed border-edge/60 p-8 text-center text-muted">{empty}</p>
    );
  return (
    <div
      role="region"
      aria-label={label}
      tabIndex={0}
      className="relative overflow-x-auto rounded-xl border bg-white"
    >
      <table
        className={`w-full text-left [&_:is(td,th)]:px-2 [&_:is(td,th)]:py-2 sm:[&_:is(td,th)]:px-3 ${wideOnly.map((heading) => HIDE_COLUMN[headings.indexOf(heading)]).join(' ')}`}
      >
        <thead className="bg-sand/60 whitespace-nowrap text-muted">
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col" className="font-medium">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="*:border-t">{children}</tbody>
      </table>
    </div>
  );
}

export function RowLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link
      href={href}
      className="inline-block py-0.5 font-medium underline decoration-line underline-offset-4 hover:text-accent"
    >
      {children}
    </Link>
  );
}
