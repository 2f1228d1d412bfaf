import postgres from 'postgres';
import { RECONNECT_OPTIONS } from '@/db/client';

const RETRY_MS = 250;

/** A shared advisory lock, held on a connection of its own, which shows that this process is using the database server. */
export interface Presence {
  /** Releases the lock, and says whether any other process still holds it. */
  leave(): Promise<{ othersRemain: boolean }>;
}

export async function announcePresence(url: string): Promise<Presence> {
  let isLocked = false;
  const sql = postgres(url, {
    ...RECONNECT_OPTIONS,
    max: 1,
    max_lifetime: null,
    onclose: () => {
      isLocked = false;
    },
  });
  const lock = async (): Promise<void> => {
    await sql`select pg_advisory_lock_shared(hashtext('bespoke: presence'))`;
    isLocked = true;
  };
  try {
    await lock();
  } catch (error) {
    await sql.end({ timeout: 0 });
    throw error;
  }
  // A restart of the server loses the lock. Unless it is taken again, the next command to exit would stop the server.
  const renewal = setInterval(() => {
    if (!isLocked) lock().catch(() => undefined);
  }, RETRY_MS).unref();
  return {
    async leave() {
      clearInterval(renewal);
      // A session's own shared lock does not block its exclusive lock, so this fails only if another process has one.
      const [row] = await sql`select pg_try_advisory_lock(hashtext('bespoke: presence')) as alone`.catch(
        () => [],
      );
      await sql.end({ timeout: 1 });
      return { othersRemain: row?.alone === false };
    },
  };
}
