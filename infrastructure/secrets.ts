import { randomBytes } from 'node:crypto';
import { linkSync, mkdirSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dataPath } from './environment';

/** A secret from the data folder, generated the first time it is needed. */
export function secret(name: 'database-password' | 'auth-secret'): string {
  const file = dataPath('secrets', name);
  if (!existsSync(file)) {
    mkdirSync(dataPath('secrets'), { recursive: true, mode: 0o700 });
    // Linking is atomic and never overwrites, so two processes that start together agree on one secret.
    const tempFile = `${file}.${process.pid}`;
    writeFileSync(tempFile, randomBytes(32).toString('base64url'), { mode: 0o600, flush: true });
    try {
      linkSync(tempFile, file);
    } catch (error) {
      if (!existsSync(file)) throw error;
    } finally {
      rmSync(tempFile);
    }
  }
  return readFileSync(file, 'utf8').trim();
}

/** The secret that stored keys are sealed with. */
export function shopSecret(): string {
  return process.env.AUTH_SECRET || secret('auth-secret');
}

/** A restore calls this, since the keys in a backup were sealed with the secret of the shop that made it. */
export function replaceShopSecret(value: string): void {
  const file = dataPath('secrets', 'auth-secret');
  mkdirSync(dataPath('secrets'), { recursive: true, mode: 0o700 });
  writeFileSync(`${file}.new`, value, { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}
