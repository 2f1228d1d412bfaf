import { desc, eq, inArray } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db } from '../../client';
import { content, contentVersions } from '../../schema/content';
import { comments } from '../../schema/content-features';

export type QueuedComment = Pick<
  typeof comments.$inferSelect,
  'id' | 'contentId' | 'name' | 'body' | 'stars' | 'createdAt'
> & { on: string; type: string };

export async function listComments(
  approved: boolean,
  page: number,
  size: number,
): Promise<Paged<QueuedComment>> {
  const { id, contentId, name, body, stars, createdAt } = comments;
  const items = await db()
    .select({ id, contentId, name, body, stars, createdAt, on: contentVersions.name, type: content.type })
    .from(comments)
    .innerJoin(content, eq(content.id, contentId))
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(eq(comments.approved, approved))
    .orderBy(desc(id))
    .limit(size)
    .offset((page - 1) * size);
  return { total: await db().$count(comments, eq(comments.approved, approved)), items };
}

export async function moderate(
  ids: number[],
  decision: 'approve' | 'hide' | 'delete',
): Promise<Result<undefined>> {
  if (ids.length === 0) return fail('invalid', 'Tick at least one row first.');
  const chosen = inArray(comments.id, ids);
  if (decision === 'delete') await db().delete(comments).where(chosen);
  else
    await db()
      .update(comments)
      .set({ approved: decision === 'approve' })
      .where(chosen);
  return ok(undefined);
}

/** Adds a review for the demo. It belongs to no user. */
export async function addSampleReview(contentId: number, stars: number, body: string): Promise<void> {
  await db().insert(comments).values({ contentId, stars, body, name: 'Sample review', approved: true });
}
