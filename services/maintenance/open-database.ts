import { connect, directEndpoint, disconnect, type Endpoint } from '@/db/client';
import { deliversNotifications, findEndpoint } from '@/db/endpoint';
import { NewerFormat } from '@/db/migrate';
import { PlainError } from '@/infrastructure/plain-error';
import { acquireEmbeddedServer } from '@/infrastructure/postgres/embedded';
import { MIGRATIONS } from '@/infrastructure/root';
import { migrateDatabase } from './migrate-database';

async function findOrExplain(setting: string, url: string): Promise<Endpoint> {
  if (!/^postgres(ql)?:\/\//.test(url))
    throw new PlainError(
      `${setting} must be an address such as postgres://user:password@host:5432/database.`,
    );
  try {
    return await findEndpoint(url);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const place = URL.canParse(url) ? ` at ${new URL(url).host}` : '';
    throw new PlainError(`Cannot reach the database${place} (${message || code}), so check ${setting}.`);
  }
}

async function connectExternal(url: string): Promise<void> {
  const directUrl = process.env.DATABASE_DIRECT_URL;
  connect(await findOrExplain('DATABASE_URL', url), {
    directUrl: directUrl && (await findOrExplain('DATABASE_DIRECT_URL', directUrl)),
  });
}

/** Connects to DATABASE_URL or the embedded server, and migrates it. Gives back the way to close it. */
export async function openDatabase(): Promise<() => Promise<void>> {
  const url = process.env.DATABASE_URL;
  const embedded = url ? undefined : await acquireEmbeddedServer();
  const close = async (): Promise<void> => {
    await disconnect();
    await embedded?.release();
  };
  try {
    if (url) await connectExternal(url);
    else if (embedded) connect({ url: embedded.url, ssl: false });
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

/** A shop that heard of no changes would go on showing old prices from its caches. */
export async function checkNotifications(): Promise<void> {
  if (!(await deliversNotifications(directEndpoint())))
    throw new PlainError(
      'The database is behind a pooler that passes on no notifications, so set DATABASE_DIRECT_URL to an address that goes round it or uses session mode.',
    );
}
