import { and, count, desc, eq, isNotNull, isNull, ne, sql, type SQL } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import type { Comment, Discussion } from '@/domain/comments/comments';
import { isRateable } from '@/domain/content/item';
import { isOn } from '@/domain/settings/appearance';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only } from '../../client';
import { comments } from '../../schema/content-features';
import { transact } from '../../transaction';
import { findContent, toItem } from '../content/items';
import { isVisible } from '../content/visibility';
import { recordActivity } from '../customers/activity';
import { upsertPerson } from '../customers/people';
import { isPaid } from '../orders/find-order';
import { getShop } from '../settings/settings';

/** A page shows this many of the newest comments, and as many reviews. */
const SHOWN = 200;

function isApprovedOn(contentId: number): SQL | undefined {
  return and(eq(comments.contentId, contentId), eq(comments.approved, true));
}

function isRatingBy(userId: number, contentId: number): SQL | undefined {
  return and(eq(comments.contentId, contentId), eq(comments.userId, userId), isNotNull(comments.stars));
}

function listApproved(contentId: number, kind: SQL): Promise<Comment[]> {
  const { id, name, body, stars } = comments;
  const date = sql<string>`to_char(created_at at time zone (select time_zone from shop), 'YYYY-MM-DD')`;
  const verified = sql<boolean>`exists (
    select from orders join order_lines on order_id = orders.id
    where orders.user_id = comments.user_id and product_id = comments.content_id and ${isPaid})`;
  return db()
    .select({ id, name, body, stars, date, verified })
    .from(comments)
    .where(and(isApprovedOn(contentId), ne(body, ''), kind))
    .orderBy(desc(id))
    .limit(SHOWN);
}

export async function getDiscussion(contentId: number, userId?: number): Promise<Discussion> {
  const [written, reviews, ratings, [own]] = await Promise.all([
    listApproved(contentId, isNull(comments.stars)),
    listApproved(contentId, isNotNull(comments.stars)),
    db()
      .select({ average: sql`round(avg(stars), 1)`.mapWith(Number), count: count(comments.stars) })
      .from(comments)
      .where(isApprovedOn(contentId)),
    userId
      ? db()
          .select({ stars: sql<number>`${comments.stars}`, body: comments.body })
          .from(comments)
          .where(isRatingBy(userId, contentId))
      : [],
  ]);
  return {
    comments: written.toReversed(),
    reviews,
    rating: only(ratings).count > 0 ? only(ratings) : undefined,
    own,
  };
}

async function mayWrite(
  feature: 'comments' | 'ratings',
  contentId: number,
  userId?: number,
): Promise<Result<{ approved: boolean }>> {
  const [row, shop] = [await findContent(db(), contentId, isVisible('content', userId)), await getShop()];
  if (!row) return fail('not-found', 'That is no longer there.');
  const open =
    isOn(shop, feature) && (feature === 'comments' ? row.commentable : isRateable(toItem(row, shop)));
  return open ? ok({ approved: shop.autoApprove }) : fail('forbidden', `This is closed to ${feature}.`);
}

export async function addComment(
  comment: { contentId: number; name: string; body: string },
  userId?: number,
): Promise<Result<{ approved: boolean }>> {
  const { contentId, name, body } = comment;
  const allowed = await mayWrite('comments', contentId, userId);
  if (allowed.ok)
    await db()
      .insert(comments)
      .values({ contentId, name, body, userId, ...allowed.value });
  return allowed;
}

/** Adds the user's rating of a piece of content, or changes it. Stars alone need no moderation, but new text does. */
export async function rate(
  { contentId, stars, body }: { contentId: number; stars: number; body: string },
  user: User,
): Promise<Result<{ approved: boolean }>> {
  const allowed = await mayWrite('ratings', contentId, user.id);
  if (!allowed.ok) return allowed;
  const approved = allowed.value.approved || body === '';
  return transact(async (tx) => {
    const [added] = await tx
      .insert(comments)
      .values({ contentId, stars, body, approved, userId: user.id, name: user.name })
      .onConflictDoNothing()
      .returning({ commentId: comments.id });
    if (added) {
      const personId = await upsertPerson(user, tx);
      await recordActivity(tx, [{ event: { type: 'review.posted', ...added }, personId }]);
      return ok({ approved });
    }
    const changed = await tx
      .update(comments)
      .set({ stars, body, approved: approved || sql`${comments.approved} and ${comments.body} = ${body}` })
      .where(isRatingBy(user.id, contentId))
      .returning({ approved: comments.approved });
    return ok(only(changed));
  });
}
