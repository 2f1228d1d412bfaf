import postgres from 'postgres';
import { RECONNECT_OPTIONS } from '@/db/client';

const RETRY_MS = 250;

/** Marks this process as using a database server, for as long as one connection stays open. */
export interface Presence {
  /** Withdraws the mark, and says whether any other process still has one. */
  leave(): Promise<{ othersRemain: boolean }>;
}

export async function announcePresence(url: string): Promise<Presence> {
  let isMarked = false;
  const sql = postgres(url, {
    ...RECONNECT_OPTIONS,
    max: 1,
    max_lifetime: null,
    onclose: () => (isMarked = false),
  });
  const mark = async (): Promise<void> => {
    await sql`select pg_advisory_lock_shared(hashtext('bespoke: presence'))`;
    isMarked = true;
  };
  try {
    await mark();
  } catch (error) {
    await sql.end({ timeout: 0 });
    throw error;
  }
  // A restart of the server loses the mark, and the next command to end would then stop it under a running shop.
  const renewal = setInterval(() => void (isMarked || mark().catch(() => undefined)), RETRY_MS).unref();
  return {
    async leave() {
      clearInterval(renewal);
      // A session's own shared lock does not stand in the way of its exclusive one.
      const [row] = await sql`select pg_try_advisory_lock(hashtext('bespoke: presence')) as alone`.catch(
        () => [],
      );
      await sql.end({ timeout: 1 });
      return { othersRemain: row?.alone === false };
    },
  };
}
