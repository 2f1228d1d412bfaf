import { inArray, sql } from 'drizzle-orm';
import { db, only } from '../../client';
import { rateLimits } from '../../schema/accounts';
import { digest } from '../../tokens';
import { inMinutes } from './expiry';

/** Keys are stored as digests, since they hold e-mail and IP addresses. */
function storedKey(key: string, part?: string): string {
  return part === undefined ? digest(key) : `${digest(key)} ${digest(part)}`;
}

/**
 * Counts an attempt and returns the count so far. The window starts at the first attempt. Each part of a key has
 * its own count.
 */
export async function countAttempt(key: string, windowMinutes: number, part?: string): Promise<number> {
  const windowEnd = inMinutes(windowMinutes);
  const hasExpired = sql`${rateLimits.expiresAt} < now()`;
  const counted = await db()
    .insert(rateLimits)
    .values({ key: storedKey(key, part), attempts: 1, expiresAt: windowEnd })
    .onConflictDoUpdate({
      target: rateLimits.key,
      set: {
        attempts: sql`case when ${hasExpired} then 1 else ${rateLimits.attempts} + 1 end`,
        expiresAt: sql`case when ${hasExpired} then ${windowEnd} else ${rateLimits.expiresAt} end`,
      },
    })
    .returning({ attempts: rateLimits.attempts });
  return only(counted).attempts;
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
