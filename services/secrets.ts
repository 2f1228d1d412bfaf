import { linkSync, mkdirSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { newToken } from '@/db/tokens';
import { dataPath } from './settings';

/** A secret from the data folder, generated the first time it is needed. */
export function secret(name: 'database-password' | 'auth-secret'): string {
  const file = dataPath('secrets', name);
  if (!existsSync(file)) {
    mkdirSync(dataPath('secrets'), { recursive: true, mode: 0o700 });
    // Linking is atomic and never overwrites, so two processes that start together agree on one secret.
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, newToken(), { mode: 0o600, flush: true });
    try {
      linkSync(draft, file);
    } catch (error) {
      if (!existsSync(file)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(file, 'utf8').trim();
}

/** The secret that sign-ins and stored keys are sealed with. */
export function shopSecret(): string {
  return process.env.AUTH_SECRET || secret('auth-secret');
}
