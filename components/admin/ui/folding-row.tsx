import type { ReactNode } from 'react';

interface FoldingRowProps {
  name: string;
  /** What it is set to, in a few words. */
  facts?: string;
  /** A row for adding one more is a link, with no facts. */
  adds?: boolean;
  children: ReactNode;
}

/** One of a short list of settings, which opens to its form. */
export function FoldingRow({ name, facts, adds, children }: FoldingRowProps): ReactNode {
  return (
    <details aria-label={name} className="group/row border-t">
      <summary className="flex min-h-11 items-center gap-4">
        <span className="min-w-0 flex-1 py-1.5">
          <span className={`mr-2 font-medium ${adds ? 'link' : ''}`}>{name}</span>{' '}
          <span className="text-muted">{facts}</span>
        </span>{' '}
        <span className="link">
          {!adds && <span className="group-open/row:hidden">Edit</span>}
          <span className="hidden group-open/row:inline">Close</span>
        </span>
      </summary>
      <div className="mb-3 rounded-xl bg-paper p-3 sm:p-4">{children}</div>
    </details>
  );
}
