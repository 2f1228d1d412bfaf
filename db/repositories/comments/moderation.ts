import { desc, eq, inArray } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { Paged } from '@/domain/content/item';
import { plural } from '@/domain/shared/plural';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db } from '../../client';
import { content, contentVersions } from '../../schema/content';
import { comments } from '../../schema/content-features';
import { transact } from '../../transaction';
import { logChange } from '../access/authors';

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
  author?: Author,
): Promise<Result<undefined>> {
  if (ids.length === 0) return fail('invalid', 'Tick at least one row first.');
  const chosen = inArray(comments.id, ids);
  return transact(async (tx) => {
    const changed = await (decision === 'delete'
      ? tx.delete(comments).where(chosen).returning({ id: comments.id })
      : tx
          .update(comments)
          .set({ approved: decision === 'approve' })
          .where(chosen)
          .returning({ id: comments.id }));
    const done = { approve: 'Approved', hide: 'Hid', delete: 'Deleted' }[decision];
    await logChange(tx, author, 'comments', `${done} ${plural(changed.length, 'comment')}`);
    return ok(undefined);
  });
}

/** Adds a review for the demo. It belongs to no user. */
export async function addSampleReview(contentId: number, stars: number, body: string): Promise<void> {
  await db().insert(comments).values({ contentId, stars, body, name: 'Sample review', approved: true });
}
