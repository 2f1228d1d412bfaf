import postgres from 'postgres';
import { clearCache } from './cached';
import { directEndpoint, RECONNECT_OPTIONS } from './client';

/**
 * Calls back whenever something on a public page may have changed, whichever process changed it. Gives the way to stop.
 * Triggers send the notices. Any sent while the connection was down are lost, so reconnecting counts as one.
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
