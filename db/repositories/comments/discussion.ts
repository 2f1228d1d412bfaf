import { and, eq, isNotNull, sql, type SQL } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import type { Discussion } from '@/domain/comments/comments';
import { isRateable } from '@/domain/content/item';
import { isOn } from '@/domain/settings/appearance';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only, precompiled, query } from '../../client';
import { listJson, rowJson } from '../../rows';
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

function isRatingBy(userId: number, contentId: number): SQL | undefined {
  return and(eq(comments.contentId, contentId), eq(comments.userId, userId), isNotNull(comments.stars));
}

// These read the content's id and the viewer's from a row named `asked`.

const approvedRows = sql`comments where content_id = asked.id and approved`;

const isVerified = sql`exists (
  select from orders join order_lines on order_id = orders.id
  where orders.user_id = comments.user_id and product_id = comments.content_id and ${isPaid})`;

function approvedJson(kind: SQL, order: SQL): SQL {
  const date = sql`to_char(created_at at time zone (select time_zone from shop), 'YYYY-MM-DD')`;
  return listJson(
    rowJson(comments, ['id', 'name', 'body', 'stars'], { date, verified: isVerified }),
    sql`(select * from ${approvedRows} and body <> '' and ${kind} order by id desc limit ${SHOWN}) comments`,
    order,
  );
}

const discussionColumns = precompiled(sql`
  ${approvedJson(sql`stars is null`, sql`id`)} as comments,
  ${approvedJson(sql`stars is not null`, sql`id desc`)} as reviews,
  (select json_build_object('average', round(avg(stars), 1), 'count', count(stars)) from ${approvedRows} having count(stars) > 0) as rating,
  (select ${rowJson(comments, ['stars', 'body'])} from comments
    where content_id = asked.id and user_id = asked.viewer and stars is not null) as own`);

export async function getDiscussion(contentId: number, userId?: number): Promise<Discussion> {
  const statement = sql`select ${discussionColumns} from (select ${contentId}::int as id, ${userId ?? null}::int as viewer) asked`;
  const { rating, own, ...lists } = only(await query<Discussion>(db(), statement));
  return { ...lists, rating: rating ?? undefined, own: own ?? undefined };
}

async function mayWrite(
  feature: 'comments' | 'ratings',
  contentId: number,
  userId?: number,
): Promise<Result<{ approved: boolean }>> {
  const [row, shop] = [await findContent(db(), contentId, isVisible('content', userId)), await getShop()];
  if (!row) return fail('not-found', message('comments.thatIsNoLongerThere'));
  const open =
    isOn(shop, feature) && (feature === 'comments' ? row.commentable : isRateable(toItem(row, shop)));
  if (open) return ok({ approved: shop.autoApprove });
  return fail(
    'forbidden',
    message(feature === 'comments' ? 'comments.thisIsClosedToComments' : 'ratings.thisIsClosedToRatings'),
  );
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
