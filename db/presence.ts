import postgres from 'postgres';

/** Marks this process as using a database server, for as long as one connection stays open. */
export interface Presence {
  /** Withdraws the mark, and says whether any other process still has one. */
  leave(): Promise<{ othersRemain: boolean }>;
}

export async function announcePresence(url: string): Promise<Presence> {
  const sql = postgres(url, { max: 1, max_lifetime: null, connect_timeout: 10 });
  try {
    await sql`select pg_advisory_lock_shared(hashtext('bespoke: presence'))`;
  } catch (error) {
    await sql.end({ timeout: 0 });
    throw error;
  }
  return {
    async leave() {
      // A session's own shared lock does not stand in the way of its exclusive one.
      const [row] = await sql`select pg_try_advisory_lock(hashtext('bespoke: presence')) as alone`.catch(
        () => [],
      );
      await sql.end({ timeout: 1 });
      return { othersRemain: row?.alone === false };
    },
  };
}
