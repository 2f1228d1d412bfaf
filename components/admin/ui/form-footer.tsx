import type { ReactNode } from 'react';
import { FormMessages, Submit } from '../../ui/action-form';
import { buttonClass } from '../../ui/button';
import { LeaveWarning } from './leave-warning';

interface FormFooterProps {
  label: string;
  deletes?: string;
  /** More buttons, which go beside the main one. */
  children?: ReactNode;
}

/** An admin form's messages and buttons. Deleting takes two clicks, and submits the same form with a `delete` field. */
export function FormFooter({ label, deletes, children }: FormFooterProps): ReactNode {
  return (
    <div className="col-span-full flex flex-wrap items-start justify-between gap-3 in-data-read-only:hidden">
      <FormMessages className="w-full" />
      <LeaveWarning />
      <div className="flex flex-wrap gap-3">
        <Submit>{label}</Submit>
        {children}
      </div>
      {deletes && (
        <details className="text-right">
          <summary className={buttonClass('quiet')}>Delete {deletes}</summary>
          <div>
            <Submit look="secondary" name="delete" value="true">
              Yes, delete it
            </Submit>
          </div>
        </details>
      )}
    </div>
  );
}
