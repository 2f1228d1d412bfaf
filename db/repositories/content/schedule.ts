import { and, eq, lte, sql } from 'drizzle-orm';
import type { Database } from '../../client';
import { contentDrafts } from '../../schema/content-features';

export const PUBLISH_TASK = 'publish';

/** Uses the database's clock, as the job queue does. `now()` would leave out any time spent waiting for a lock. */
export async function isDraftDue(tx: Database, id: number): Promise<boolean> {
  const isDue = and(eq(contentDrafts.contentId, id), lte(contentDrafts.publishAt, sql`clock_timestamp()`));
  return (await tx.$count(contentDrafts, isDue)) > 0;
}

export async function queuePublishing(tx: Database, id: number, at: Date): Promise<void> {
  await tx.execute(sql`
    select graphile_worker.add_job(${PUBLISH_TASK}, json_build_object('id', ${id}::int), run_at => ${at.toISOString()}, job_key => ${`publish ${id}`})`);
}
