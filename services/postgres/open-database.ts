import { ROOT } from '../root';
import path from 'node:path';
import { connect, disconnect } from '@/db/client';
import { migrateDatabase } from '@/db/migrate';
import { ping } from '@/db/repositories/shop/health';
import { PlainError } from '../plain-error';
import { acquireEmbeddedServer, type DatabaseServer } from './embedded';

const MIGRATIONS = path.join(ROOT, 'drizzle');

async function connectOrExplain(url: string): Promise<void> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new PlainError(
      'DATABASE_URL must be an address such as postgres://user:password@host:5432/database.',
    );
  }
  try {
    connect(url);
    await ping();
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const place = URL.canParse(url) ? ` at ${new URL(url).host}` : '';
    throw new PlainError(`Cannot reach the database${place} (${message || code}), so check DATABASE_URL.`);
  }
}

/** Connects to DATABASE_URL or the embedded server, and migrates it. Gives back the way to close it. */
export async function openDatabase(): Promise<() => Promise<void>> {
  const url = process.env.DATABASE_URL;
  const server: DatabaseServer = url
    ? { url, release: async () => undefined }
    : await acquireEmbeddedServer();
  const close = async (): Promise<void> => {
    await disconnect();
    await server.release();
  };
  try {
    await connectOrExplain(server.url);
    await migrateDatabase(MIGRATIONS);
  } catch (error) {
    await close();
    throw error;
  }
  return close;
}
