import { and, eq, isNull, lt, notExists, sql } from 'drizzle-orm';
import { limits } from '@/domain/shared/limits';
import { db } from '../../client';
import { invitations, passwordResets, rateLimits, registrations, sessions } from '../../schema/accounts';
import { basketChoices, baskets, uploads } from '../../schema/basket';
import { orderChoices } from '../../schema/orders';
import { pendingSignIns, secondFactorSetups } from '../../schema/sign-in';

/** Deletes guests' baskets whose cookies have expired, and expired sessions, tokens and rate limit counters. */
export async function pruneExpired(): Promise<void> {
  const cookieCutoff = sql`now() - make_interval(days => ${limits.guestBasketDays})`;
  await db()
    .delete(baskets)
    .where(and(isNull(baskets.userId), lt(baskets.updatedAt, cookieCutoff)));
  for (const table of [
    sessions,
    pendingSignIns,
    secondFactorSetups,
    registrations,
    passwordResets,
    rateLimits,
  ])
    await db()
      .delete(table)
      .where(lt(table.expiresAt, sql`now()`));
  // An expired invitation is listed for a while, so that it can be sent again.
  await db()
    .delete(invitations)
    .where(lt(invitations.expiresAt, sql`now() - interval '30 days'`));
}

/** Deletes uploads that no line uses, and returns their ids. A recent upload is kept, as its shopper may still be choosing. */
export async function pruneUnusedUploads(): Promise<string[]> {
  const deleted = await db()
    .delete(uploads)
    .where(
      and(
        lt(uploads.createdAt, sql`now() - interval '2 days'`),
        notExists(db().select().from(basketChoices).where(eq(basketChoices.uploadId, uploads.id))),
        notExists(db().select().from(orderChoices).where(eq(orderChoices.uploadId, uploads.id))),
      ),
    )
    .returning({ id: uploads.id });
  return deleted.map(({ id }) => id);
}

/** Unlocks the jobs of a process that was killed. The queue would wait four hours, but no job of ours takes 20 minutes. */
export async function releaseAbandonedJobs(): Promise<void> {
  await db().execute(sql`select graphile_worker.force_unlock_workers(array(
    select distinct locked_by from graphile_worker.jobs where locked_at < now() - interval '20 minutes'))`);
}
