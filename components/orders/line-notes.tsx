import type { ReactNode } from 'react';

/** The small print under a line, such as that it cannot be cancelled. */
export function LineNotes({ notes, className = 'mt-2' }: { notes: string[]; className?: string }): ReactNode {
  return notes.map((note) => (
    <p key={note} className={`text-sm text-muted ${className}`}>
      {note}
    </p>
  ));
}
