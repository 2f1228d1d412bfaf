import { and, eq, sql } from 'drizzle-orm';
import { confirmationMail } from '@/domain/mail/order-mail';
import { checkReady } from '@/domain/orders/check-ready';
import type { CheckoutRequest } from '@/domain/orders/checkout-schema';
import type { Order } from '@/domain/orders/order';
import { fail, ok, type Result } from '@/domain/result';
import { only, transact, type Database } from '../../client';
import { insertRows, together } from '../../rows';
import { checkoutKeys, orders } from '../../schema/orders';
import { digest, newToken } from '../../tokens';
import { loadBasket } from '../basket/load-basket';
import { lockBasket, type Shopper } from '../basket/shopper';
import { queueMail } from '../mail/outbox';
import { getShop, listDeliveryMethods } from '../shop/settings';
import { copyLines } from './copy-lines';
import { quoteBasket } from './quote';
import { takeStock } from './take-stock';

export type Receipt = Pick<Order, 'number' | 'token' | 'subtotal' | 'total'>;

const receipt = {
  number: orders.number,
  token: orders.token,
  subtotal: orders.subtotal,
  total: orders.total,
};

async function findRepeat(
  tx: Database,
  basketId: number,
  key: string,
  requestHash: string,
): Promise<Result<Receipt> | undefined> {
  const [earlier] = await tx
    .select({ receipt, requestHash: checkoutKeys.requestHash })
    .from(checkoutKeys)
    .innerJoin(orders, eq(orders.id, checkoutKeys.orderId))
    .where(and(eq(checkoutKeys.basketId, basketId), eq(checkoutKeys.key, key)));
  if (!earlier) return undefined;
  if (earlier.requestHash === requestHash) return ok(earlier.receipt);
  return fail(
    'idempotency-key-reused',
    `This checkout has already been placed, with other details, as order ${earlier.receipt.number}.`,
  );
}

/** Turns the shopper's basket into an order, all or nothing. A repeat of the same request gets the same order. */
export function placeOrder(
  shopper: Shopper,
  { idempotencyKey: key, ...request }: CheckoutRequest,
): Promise<Result<Receipt>> {
  const requestHash = digest(JSON.stringify(request));

  return transact(async (tx) => {
    // A repeat that arrives at the same moment waits here, and then finds the first one's key.
    const basketId = await lockBasket(tx, shopper);
    const repeat = key && (await findRepeat(tx, basketId, key, requestHash));
    if (repeat) return repeat;

    const methods = await listDeliveryMethods(tx);
    const method = methods.find((each) => each.key === (request.shippingMethod || each.key));
    if (!method)
      return fail(
        'invalid',
        `Delivery must be one of: ${methods.map((each) => each.key).join(', ')}.`,
        'shippingMethod',
      );
    const basket = await loadBasket(tx, basketId);
    const { review, totals, fingerprint } = quoteBasket(basket, method);

    const refusal = checkReady(review, totals, request.expectedTotal, basket.context);
    if (refusal) return refusal;
    if ((request.expectedContents ?? fingerprint) !== fingerprint) {
      return fail(
        'basket-changed',
        'Your basket has changed since this page was shown. Nothing has been ordered.',
      );
    }
    const shortage = await takeStock(tx, review.lines);
    if (shortage) return shortage;

    const { email, address, payment } = request;
    const { currency } = basket.context;
    const { id: orderId, ...placed } = only(
      await tx
        .insert(orders)
        .values({
          token: newToken(),
          // A guest's order joins the account that has verified its address.
          userId: shopper.userId ?? sql`(select id from users where email = ${email})`,
          status: 'awaiting-payment',
          email,
          address,
          payment,
          deliveryName: method.name,
          currency,
          ...totals,
        })
        .returning({ id: orders.id, ...receipt }),
    );
    await tx.execute(
      together([
        ...copyLines(orderId, review.lines, basket.context),
        ...(key ? [insertRows(checkoutKeys, [{ basketId, key, requestHash, orderId }])] : []),
        sql`delete from basket_lines where basket_id = ${basketId}`,
      ]),
    );
    await queueMail(tx, confirmationMail({ ...placed, email, address }, review, await getShop(tx)));
    return ok(placed);
  });
}
