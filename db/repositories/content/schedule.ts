import { sql } from 'drizzle-orm';
import type { Database } from '../../client';

export const PUBLISH_TASK = 'publish';

export async function queuePublishing(tx: Database, id: number, at: Date): Promise<void> {
  await tx.execute(sql`
    select graphile_worker.add_job(${PUBLISH_TASK}, json_build_object('id', ${id}::int), run_at => ${at.toISOString()}, job_key => ${`publish ${id}`})`);
}
