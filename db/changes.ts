import { pool } from './client';

/**
 * Calls back whenever something on a public page may have changed, whichever process changed it.
 * Triggers send the notices. Any sent while the connection was down are lost, so reconnecting counts as one.
 */
export async function onPublicChange(callback: () => void): Promise<void> {
  await pool().listen('public_change', callback, callback);
}
