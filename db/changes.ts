import postgres from 'postgres';
import { shareCheck } from './cache/shared-check';
import { cacheStore } from './cached';
import { directEndpoint, only, RECONNECT_OPTIONS } from './client';

/** If the listening connection takes longer than this to answer, reads go to the database. */
const PATIENCE_MS = 1_000;

/**
 * When pages next change with no write: at the shop's midnight, or when something such as an event closes. If our clock
 * and the database's differ, a moment counts as past only when both have passed it.
 */
async function findNextTimedChange(connection: postgres.Sql): Promise<number> {
  const rows = await connection<{ at: number }[]>`
    select 1000 * extract(epoch from least(
      (date_trunc('day', moment at time zone time_zone) + interval '1 day') at time zone time_zone,
      (select min(closes_at) from content_index where closes_at > moment)))::float8 as at
    from shop, least(now(), to_timestamp(${Date.now() / 1_000}::float8)) moment`;
  return only(rows).at;
}

/**
 * Switches this process's caches on, and keeps them in step with the tags that triggers send. It calls back with the
 * tags of each change, or with none if anything may have changed. Returns a function that stops it.
 */
export async function onPublicChange(callback?: (tags: string[]) => void): Promise<() => Promise<void>> {
  let isListening = false;
  /** Zero while it has to be looked up. */
  let nextTimedChange = 0;

  function changed(tags: string[] = []): void {
    if (tags.length > 0) cacheStore.changes.record(tags);
    else {
      cacheStore.changes.recordEverything();
      nextTimedChange = 0;
    }
    callback?.(tags);
  }

  const { url, ssl } = directEndpoint();
  // The driver's own `listen` hides its connection, and `catchUp` has to send statements on that very one.
  const connection = postgres(url, {
    ...RECONNECT_OPTIONS,
    ssl,
    max: 1,
    max_lifetime: null,
    fetch_types: false,
    onnotify: (_channel, payload) => changed(payload ? payload.split(' ') : []),
    onclose: () => (isListening = false),
  });

  /**
   * PostgreSQL signals listeners before it confirms a commit, and delivers their notifications before it finishes its
   * next answer to them. So after one round trip, we have heard of every commit that anyone has been told of.
   */
  async function catchUp(): Promise<boolean> {
    if (isListening) await connection`select`;
    if (!isListening) {
      await connection`listen public_change`;
      isListening = true;
      // Whatever was sent while the connection was down is lost.
      changed();
    }
    if (Date.now() >= nextTimedChange) {
      cacheStore.changes.recordEverything();
      nextTimedChange = Infinity;
      const found = await findNextTimedChange(connection).catch(() => 0);
      // A change that was heard meanwhile has set it to zero again.
      nextTimedChange = Math.min(nextTimedChange, found);
    }
    return isListening;
  }

  await catchUp();
  cacheStore.catchUp = shareCheck(catchUp, PATIENCE_MS);
  return async () => {
    cacheStore.catchUp = undefined;
    await connection.end({ timeout: 0 });
  };
}
