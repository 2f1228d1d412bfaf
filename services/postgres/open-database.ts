import { connect, disconnect } from '@/db/client';
import { migrateDatabase, NewerFormat } from '@/db/migrate';
import { ping } from '@/db/repositories/shop/health';
import { PlainError } from '../plain-error';
import { MIGRATIONS } from '../root';
import { acquireEmbeddedServer, type DatabaseServer } from './embedded';

async function connectOrExplain(url: string): Promise<void> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new PlainError(
      'DATABASE_URL must be an address such as postgres://user:password@host:5432/database.',
    );
  }
  try {
    connect(url, { directUrl: process.env.DATABASE_DIRECT_URL });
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
    throw error instanceof NewerFormat
      ? new PlainError(
          'This database was written by a newer release of Bespoke, so upgrade to open it. Nothing has been changed.',
        )
      : error;
  }
  return close;
}
