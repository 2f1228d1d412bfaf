'use client';

import type { ReactNode } from 'react';
import { useIsUnsaved } from '../../ui/action-form';
import { useLeaveWarning } from './use-leave-warning';

/** Put inside an `ActionForm`, this asks before the user leaves the page with unsaved changes in that form. */
export function LeaveWarning(): ReactNode {
  useLeaveWarning(useIsUnsaved());
  // What was typed before the script arrived is unsaved too.
  return <span hidden data-replay-input />;
}
