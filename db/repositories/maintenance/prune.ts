import { sql } from 'drizzle-orm';
import { limits } from '@/domain/shared/limits';
import { db, query } from '../../client';

/** Deletes guests' baskets whose cookies have run out, and every token and count that has expired. */
export async function pruneExpired(): Promise<void> {
  await db().execute(sql`
    delete from baskets where user_id is null and updated_at < now() - make_interval(days => ${limits.guestBasketDays})`);
  for (const table of ['sessions', 'registrations', 'password_resets', 'rate_limits']) {
    await db().execute(sql`delete from ${sql.identifier(table)} where expires_at < now()`);
  }
}

/** Forgets uploads that no line has, and gives their ids. A new one is spared: its shopper may still be choosing. */
export async function pruneUnusedUploads(): Promise<string[]> {
  const deleted = await query<{ id: string }>(
    db(),
    sql`delete from uploads where created_at < now() - interval '2 days'
      and not exists (select from basket_choices where upload_id = uploads.id)
      and not exists (select from order_choices where upload_id = uploads.id)
      returning id`,
  );
  return deleted.map(({ id }) => id);
}

/** The queue would wait four hours before giving up on a process that was killed in the middle of a job. None of ours takes this long. */
export async function releaseAbandonedJobs(): Promise<void> {
  await db().execute(sql`select graphile_worker.force_unlock_workers(array(
    select distinct locked_by from graphile_worker.jobs where locked_at < now() - interval '20 minutes'))`);
}
