'use client';

import type { ReactNode } from 'react';
import { useFormAnswer } from './action-form';
import { buttonClass } from './button';

/** Hides part of an `ActionForm` behind a link. It opens when the form has an error. */
export function Disclosure({ label, children }: { label: ReactNode; children: ReactNode }): ReactNode {
  const { problem, notices } = useFormAnswer();
  return (
    // Changing the key closes it again after a successful submission.
    <details
      key={String(Boolean(notices))}
      open={problem ? true : undefined}
      className="in-data-read-only:hidden"
    >
      <summary className={buttonClass('quiet', 'justify-start!')}>{label}</summary>
      <div className="space-y-4 pt-1 pb-2">{children}</div>
    </details>
  );
}
