import { and, eq, sql, type SQL } from 'drizzle-orm';
import { isUuid } from '@/domain/shared/ids';
import { limits } from '@/domain/shared/limits';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db } from '../../client';
import { uploads } from '../../schema/basket';
import { isToken } from '../../tokens';
import { transact } from '../../transaction';
import { holds } from '../access/holds';
import { isSharedWith } from '../accounts/membership';
import { basketIdOf, lockBasket, type Shopper } from '../basket/shopper';
import { mayOpenOrder } from '../orders/find-order';

export type Upload = Omit<typeof uploads.$inferSelect, 'basketId' | 'createdAt'>;

export function recordUpload(shopper: Shopper, upload: Upload): Promise<Result<Upload>> {
  return transact(async (tx) => {
    const basketId = await lockBasket(tx, shopper);
    const sentToday = and(
      eq(uploads.basketId, basketId),
      sql`${uploads.createdAt} > now() - interval '1 day'`,
    );
    if ((await tx.$count(uploads, sentToday)) >= limits.uploadsPerDay) {
      return fail('too-large', message('uploads.tooManyToday', { max: limits.uploadsPerDay }));
    }
    await tx.insert(uploads).values({ ...upload, basketId });
    return ok(upload);
  });
}

/** Selects the uploads on basket lines. `where` can refer to `baskets` and `line`. */
function uploadsOnBasketLines(where: SQL): SQL {
  return sql`select upload_id from basket_choices join basket_lines line on line.id = line_id
    join baskets on baskets.id = line.basket_id where upload_id is not null and (${where})`;
}

function uploadsOnOrders(where: SQL): SQL {
  return sql`select upload_id from order_choices join order_lines line on line.id = line_id
    join orders on orders.id = line.order_id where upload_id is not null and (${where})`;
}

/**
 * Finds an upload if the shopper sent it or may see a line that uses it. Staff may see the uploads on orders.
 * `token` belongs to an order or to a shared link.
 */
export async function findUpload(
  id: string,
  shopper: Shopper,
  { token }: { token?: string | null },
): Promise<Upload | undefined> {
  if (!isUuid(id)) return undefined;
  const { userId } = shopper;
  const isOwnBasket = userId
    ? sql`baskets.user_id = ${userId} or (${isSharedWith(userId)} and not line.removed)`
    : sql`baskets.id = ${basketIdOf(shopper)}`;
  const isSharedByLink = isToken(token)
    ? sql`baskets.share_token = ${token} and not line.removed`
    : sql`false`;
  const permitted = sql`(${uploads.basketId} = ${basketIdOf(shopper)}
    or exists (${uploadsOnBasketLines(sql`upload_id = ${id} and (${isOwnBasket} or ${isSharedByLink})`)})
    or exists (${uploadsOnOrders(sql`upload_id = ${id} and (${mayOpenOrder({ token, userId })} or ${holds(userId, 'work:read')})`)}))`;
  const [upload] = await db()
    .select()
    .from(uploads)
    .where(and(eq(uploads.id, id), permitted));
  return upload;
}
