import type { ReactNode } from 'react';
import { Notice } from '../../ui/notice';

interface EditableProps {
  /** Whether the user may change what is inside. */
  allowed: boolean;
  /** Leaves out the notice, for a list or a small part of a page. */
  quiet?: boolean;
  children: ReactNode;
}

/**
 * Shows forms read-only to someone who may not change them: the fields are disabled, and the buttons are hidden along
 * with anything that has the class `in-data-read-only:hidden`. It guards nothing, since every action checks for itself.
 */
export function Editable({ allowed, quiet, children }: EditableProps): ReactNode {
  if (allowed) return children;
  return (
    <fieldset disabled data-read-only className="min-w-0 space-y-6 [&_button]:hidden">
      {!quiet && <Notice tone="info">Your role lets you see this, but not change it.</Notice>}
      {children}
    </fieldset>
  );
}
