import { and, eq, sql } from 'drizzle-orm';
import { mediaUrl } from '@/domain/media/media';
import { batchesOf } from '@/domain/shared/batches';
import { db, json, list, type Database } from '../../client';
import { content } from '../../schema/content';
import { mediaSources } from '../../schema/media';
import { logChanges } from '../catalogue/change-log';

export const FETCH_TASK = 'fetch-pictures';

const BATCH_SIZE = 1_000;

/** The URLs of the pictures on other sites that one piece of content refers to. */
export interface PictureFetch {
  type: string;
  path: string;
  sources: string[];
}

/**
 * The jobs share one queue, so a large import fetches one picture at a time. This spares the old site and this
 * shop's other jobs.
 */
export async function queueFetches(tx: Database, fetches: Iterable<PictureFetch>): Promise<void> {
  for (const batch of batchesOf(fetches, BATCH_SIZE))
    await tx.execute(sql`
      select graphile_worker.add_job(${FETCH_TASK}, wanted::json, queue_name => ${FETCH_TASK}, max_attempts => 4, priority => 10,
        job_key => concat_ws(' ', 'pictures', wanted ->> 'type', wanted ->> 'path'))
      from jsonb_array_elements(${json(batch)}) as wanted`);
}

/** The local URL and digest of each picture that has been imported already, by its source URL. */
export async function findImportedPictures(
  sources: string[],
): Promise<Map<string, { url: string; digest: string }>> {
  const rows = await db()
    .select()
    .from(mediaSources)
    .where(sql`${mediaSources.source} = any(${list(sources, 'text')})`);
  return new Map(rows.map(({ source, mediaId, digest }) => [source, { url: mediaUrl(mediaId), digest }]));
}

export async function recordSource(row: typeof mediaSources.$inferInsert): Promise<void> {
  await db().insert(mediaSources).values(row).onConflictDoUpdate({ target: mediaSources.source, set: row });
}

/** Failures go in the change log, where an editor will look for them. */
export async function logFailedFetch({ type, path }: PictureFetch, summary: string): Promise<void> {
  const [product] = await db()
    .select()
    .from(content)
    .where(and(eq(content.type, 'product'), eq(content.type, type), eq(content.path, path)));
  await logChanges(db(), [{ productId: product?.id, summary }]);
}
