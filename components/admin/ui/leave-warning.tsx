'use client';

import { useIsUnsaved } from '../../ui/action-form';
import { useLeaveWarning } from './use-leave-warning';

/** Inside an `ActionForm`, asks before what has been typed in it is left behind. */
export function LeaveWarning(): null {
  useLeaveWarning(useIsUnsaved());
  return null;
}
