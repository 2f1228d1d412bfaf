import { eq, inArray, sql } from 'drizzle-orm';
import { ok } from '@/domain/shared/result';
import { db, list, type Database } from '../../../client';
import { legacyOrders, legacyQuestionOrders } from '../../../schema/legacy';
import { orderChoices, orderLines, orders } from '../../../schema/orders';
import { refreshSavedOrders } from '../../accounts/legacy-saved-orders';
import type { CartConverter } from './converter';

/** Stops orders from waiting for a question, and leaves their lines as they are. */
export async function releaseWaitingOrders(questionId: number): Promise<void> {
  await db().delete(legacyQuestionOrders).where(eq(legacyQuestionOrders.questionId, questionId));
}

/** Converts the carts of up to `limit` orders that are waiting for a question again, and returns how many it converted. */
export async function reconvertWaitingOrders(
  tx: Database,
  questionId: number,
  converter: CartConverter,
  limit: number,
): Promise<number> {
  const carts = await tx
    .select({ orderId: orders.id, total: orders.total, lines: legacyOrders.lines })
    .from(legacyQuestionOrders)
    .innerJoin(legacyOrders, eq(legacyOrders.orderId, legacyQuestionOrders.orderId))
    .innerJoin(orders, eq(orders.id, legacyQuestionOrders.orderId))
    .where(eq(legacyQuestionOrders.questionId, questionId))
    .orderBy(legacyQuestionOrders.orderId)
    .limit(limit);
  const orderIds = list(
    carts.map(({ orderId }) => orderId),
    'int',
  );
  const isLineOfBatch = sql`${orderLines.orderId} = any(${orderIds})`;
  const lineIds = tx.select({ id: orderLines.id }).from(orderLines).where(isLineOfBatch);
  await tx.delete(orderChoices).where(inArray(orderChoices.lineId, lineIds));
  await tx.delete(orderLines).where(isLineOfBatch);
  await tx.delete(legacyQuestionOrders).where(sql`${legacyQuestionOrders.orderId} = any(${orderIds})`);
  await converter.writeLines(
    tx,
    carts.map((cart) => ({ ...cart, lines: ok(cart.lines ?? []) })),
  );
  await refreshSavedOrders(tx, orderIds);
  return carts.length;
}
