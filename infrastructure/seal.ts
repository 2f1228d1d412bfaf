import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { shopSecret } from './secrets';

const CIPHER = 'aes-256-gcm';

function key(): Buffer {
  return Buffer.from(hkdfSync('sha256', shopSecret(), '', 'bespoke: stored keys', 32));
}

/** Encrypts a secret for the database, so that a copy of the database alone does not reveal it. */
export function seal(text: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv(CIPHER, key(), nonce);
  const body = Buffer.concat([cipher.update(text), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64url');
}

/** Decrypts what `seal` made. Returns undefined if it was sealed with another secret. */
export function unseal(sealed: string): string | undefined {
  const bytes = Buffer.from(sealed, 'base64url');
  try {
    const decipher = createDecipheriv(CIPHER, key(), bytes.subarray(0, 12)).setAuthTag(
      bytes.subarray(12, 28),
    );
    return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
