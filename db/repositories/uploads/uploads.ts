import { and, eq, sql } from 'drizzle-orm';
import { isUuid } from '@/domain/ids';
import { limits } from '@/domain/limits';
import { fail, ok, type Result } from '@/domain/result';
import { db, transact } from '../../client';
import { uploads } from '../../schema/baskets';
import { usableUploadIds } from '../basket/load-basket';
import { basketIdOf, lockBasket, type Shopper } from '../basket/shopper';
import { mayOpenOrder, type OrderAccess } from '../orders/find-order';

export type Upload = Omit<typeof uploads.$inferSelect, 'basketId' | 'createdAt'>;

export function recordUpload(shopper: Shopper, upload: Upload): Promise<Result<Upload>> {
  return transact(async (tx) => {
    const basketId = await lockBasket(tx, shopper);
    const today = and(eq(uploads.basketId, basketId), sql`${uploads.createdAt} > now() - interval '1 day'`);
    if ((await tx.$count(uploads, today)) >= limits.uploadsPerDay) {
      return fail('too-large', `You can upload at most ${limits.uploadsPerDay} files a day.`);
    }
    await tx.insert(uploads).values({ ...upload, basketId });
    return ok(upload);
  });
}

/** An upload, for a shopper whose basket may use it or who may open an order that has it. */
export async function findUpload(
  id: string,
  shopper: Shopper,
  access: OrderAccess,
): Promise<Upload | undefined> {
  if (!isUuid(id)) return undefined;
  const permitted = sql`(${id} in ${usableUploadIds(basketIdOf(shopper))} or exists (
    select from order_choices ch join order_lines line on line.id = ch.line_id join orders on orders.id = line.order_id
    where ch.upload_id = ${id} and ${mayOpenOrder(access)}))`;
  const [upload] = await db()
    .select()
    .from(uploads)
    .where(and(eq(uploads.id, id), permitted));
  return upload;
}
