import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation';
import { fail, type Failure } from '@/domain/shared/result';
import { reloadAfterUpgrade } from '../../ui/reload-after-upgrade';

/** Awaits a server action. A lost connection becomes a `Failure`, so that the screen and its unsaved work survive. */
export function attempt<T>(actionResult: Promise<T>): Promise<T | Failure> {
  return actionResult.catch((error: unknown) => {
    unstable_rethrow(error);
    if (unstable_isUnrecognizedActionError(error)) return fail('unavailable', reloadAfterUpgrade());
    return fail(
      'unavailable',
      'The shop could not be reached. Your changes are still here, so please try again.',
    );
  });
}
