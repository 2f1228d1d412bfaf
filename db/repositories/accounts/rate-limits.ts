import { inArray, sql } from 'drizzle-orm';
import { db, only, query } from '../../client';
import { rateLimits } from '../../schema/accounts';
import { digest } from '../../tokens';

/** Keys are stored as digests, since they hold e-mail and IP addresses. */
function storedKey(key: string, part?: string): string {
  return part === undefined ? digest(key) : `${digest(key)} ${digest(part)}`;
}

/**
 * Counts an attempt and returns the count so far. The window starts at the first attempt. Each part of a key has
 * its own count.
 */
export async function countAttempt(key: string, windowMinutes: number, part?: string): Promise<number> {
  const statement = sql`
    insert into rate_limits as old values (${storedKey(key, part)}, 1, now() + make_interval(mins => ${windowMinutes}))
    on conflict (key) do update set
      attempts = case when old.expires_at < now() then 1 else old.attempts + 1 end,
      expires_at = case when old.expires_at < now() then excluded.expires_at else old.expires_at end
    returning attempts`;
  return only(await query<{ attempts: number }>(db(), statement)).attempts;
}

/** Clears a key's own count and the count of one part of it, or of every part if none is given. */
export async function clearAttempts(key: string, part?: string): Promise<void> {
  await db()
    .delete(rateLimits)
    .where(
      part === undefined
        ? sql`starts_with(${rateLimits.key}, ${storedKey(key)})`
        : inArray(rateLimits.key, [storedKey(key), storedKey(key, part)]),
    );
}
