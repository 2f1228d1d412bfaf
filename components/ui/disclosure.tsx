'use client';

import type { ReactNode } from 'react';
import { useFormAnswer } from './action-form';
import { buttonClass } from './button';

/** Keeps the rest of an `ActionForm` behind a link, and is open when the form has been refused. */
export function Disclosure({ label, children }: { label: ReactNode; children: ReactNode }): ReactNode {
  const { problem, notices } = useFormAnswer();
  return (
    // The key folds it up again once the form has been accepted.
    <details key={String(Boolean(notices))} open={problem ? true : undefined}>
      <summary className={buttonClass('quiet', 'justify-start!')}>{label}</summary>
      <div className="space-y-4 pt-1 pb-2">{children}</div>
    </details>
  );
}
