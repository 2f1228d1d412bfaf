import { deliversNotifications, findEndpoint, type Endpoint } from '@/db/endpoint';
import { NewerFormat } from '@/db/migrate';
import { PlainError } from '@/infrastructure/plain-error';
import { connectEmbedded, connectExternal, type CloseDatabase } from '@/infrastructure/postgres/connect';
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

async function connectAsConfigured(): Promise<CloseDatabase> {
  const { DATABASE_URL: url, DATABASE_DIRECT_URL: directUrl } = process.env;
  if (!url) return connectEmbedded();
  return connectExternal(
    await findOrExplain('DATABASE_URL', url),
    directUrl ? await findOrExplain('DATABASE_DIRECT_URL', directUrl) : undefined,
  );
}

/** Connects to DATABASE_URL or the embedded server, and migrates it. Returns a function that closes it. */
export async function openDatabase(): Promise<CloseDatabase> {
  const close = await connectAsConfigured();
  try {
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

/** Connects a worker to the database that its supervisor has opened, migrated and will close. */
export async function joinDatabase(embeddedUrl?: string): Promise<CloseDatabase> {
  return embeddedUrl ? connectExternal({ url: embeddedUrl, ssl: false }) : connectAsConfigured();
}

/** Without PostgreSQL's notifications, the shop would go on showing old prices from its caches. */
export async function checkNotifications(): Promise<void> {
  if (!(await deliversNotifications()))
    throw new PlainError(
      'The database is behind a pooler that passes on no notifications, so set DATABASE_DIRECT_URL to an address that goes round it or uses session mode.',
    );
}
