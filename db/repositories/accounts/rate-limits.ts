import { eq, sql } from 'drizzle-orm';
import { db, only, query } from '../../client';
import { rateLimits } from '../../schema/users';
import { digest } from '../../tokens';

/** Counts an attempt in a window that opens with the first one, and gives the count so far. */
export async function countAttempt(key: string, windowMinutes: number): Promise<number> {
  const statement = sql`
    insert into rate_limits as old values (${digest(key)}, 1, now() + make_interval(mins => ${windowMinutes}))
    on conflict (key) do update set
      attempts = case when old.expires_at < now() then 1 else old.attempts + 1 end,
      expires_at = case when old.expires_at < now() then excluded.expires_at else old.expires_at end
    returning attempts`;
  return only(await query<{ attempts: number }>(db(), statement)).attempts;
}

export async function forgetAttempts(key: string): Promise<void> {
  await db()
    .delete(rateLimits)
    .where(eq(rateLimits.key, digest(key)));
}
