import postgres from 'postgres';
import { clearCache } from './cached';
import { directEndpoint, RECONNECT_OPTIONS } from './client';

/**
 * Calls back whenever something on a public page may have changed, in any process. Returns a function that stops it.
 * Triggers send the notifications. Any sent while the connection is down are lost, so reconnecting counts as a change.
 */
export async function onPublicChange(callback: () => void): Promise<() => Promise<void>> {
  const { url, ssl } = directEndpoint();
  const listener = postgres(url, { ...RECONNECT_OPTIONS, ssl });
  const changed = (): void => {
    clearCache({ keepNew: true });
    callback();
  };
  await listener.listen('public_change', changed, changed, () => clearCache({ keepNew: false }));
  return async () => {
    await listener.end({ timeout: 0 });
    clearCache({ keepNew: false });
  };
}
