import { randomBytes } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import { digest } from '@/db/tokens';
import {
  inGroupsOfFour,
  plainCode,
  RECOVERY_ALPHABET,
  RECOVERY_CODE_COUNT,
} from '@/domain/accounts/second-factor';

// Codes have the defaults of RFC 6238, which are all that some apps support: SHA-1, six digits and 30 seconds.

/** 160 random bits, in the base 32 that authenticator apps take. */
export function newSecret(): string {
  return new Secret({ size: 20 }).base32;
}

/** What the QR code holds. A colon would be read as the end of the shop's name. */
export function setupUri(secret: string, shopName: string, email: string): string {
  return new TOTP({ secret, issuer: shopName.replaceAll(':', ' '), label: email }).toString();
}

export function isAppCode(typed: string): boolean {
  return /^\d{6}$/.test(plainCode(typed));
}

/** The 30-second step that an app's code belongs to. The phone's clock may be one step out. */
export function stepOfCode(secret: string, typed: string, timestamp = Date.now()): number | undefined {
  if (!isAppCode(typed)) return undefined;
  const app = new TOTP({ secret });
  const delta = app.validate({ token: plainCode(typed), timestamp, window: 1 });
  return delta === null ? undefined : app.counter({ timestamp }) + delta;
}

/** A recovery code has 80 random bits, so a fast hash is enough. */
export function hashRecoveryCode(code: string): string {
  return digest(plainCode(code));
}

export function newRecoveryCodes(): string[] {
  return Array.from({ length: RECOVERY_CODE_COUNT }, () => {
    const characters = [...randomBytes(16)].map((byte) => RECOVERY_ALPHABET[byte % RECOVERY_ALPHABET.length]);
    return inGroupsOfFour(characters.join(''), '-');
  });
}
