import postgres from 'postgres';
import { directEndpoint, RECONNECTING } from './client';
import { forgetResults } from './remember';

/**
 * Calls back whenever something on a public page may have changed, whichever process changed it. Gives the way to stop.
 * Triggers send the notices. Any sent while the connection was down are lost, so reconnecting counts as one.
 */
export async function onPublicChange(callback: () => void): Promise<() => Promise<void>> {
  const { url, ssl } = directEndpoint();
  const listener = postgres(url, { ...RECONNECTING, ssl });
  const changed = (): void => {
    forgetResults({ keepNew: true });
    callback();
  };
  await listener.listen('public_change', changed, changed, () => forgetResults({ keepNew: false }));
  return async () => {
    await listener.end({ timeout: 0 });
    forgetResults({ keepNew: false });
  };
}
