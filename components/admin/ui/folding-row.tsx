import type { ReactNode } from 'react';

interface FoldingRowProps {
  name: string;
  /** A short summary of the row's current values. */
  facts?: string;
  /** Set for the row that adds a new item, which is styled as a link. */
  adds?: boolean;
  children: ReactNode;
}

/** A row in a list of settings, which expands to show its form. */
export function FoldingRow({ name, facts, adds, children }: FoldingRowProps): ReactNode {
  return (
    <details aria-label={name} className={`group/row border-t ${adds ? 'in-data-read-only:hidden' : ''}`}>
      <summary className="flex min-h-11 items-center gap-4">
        <span className="min-w-0 flex-1 py-1.5">
          <span className={`mr-2 font-medium ${adds ? 'link' : ''}`}>{name}</span>{' '}
          <span className="text-muted">{facts}</span>
        </span>{' '}
        <span className="link">
          {!adds && (
            <span className="group-open/row:hidden">
              <span className="in-data-read-only:hidden">Edit</span>
              <span className="hidden in-data-read-only:inline">See</span>
            </span>
          )}
          <span className="hidden group-open/row:inline">Close</span>
        </span>
      </summary>
      <div className="mb-3 rounded-xl bg-paper p-3 sm:p-4">{children}</div>
    </details>
  );
}
