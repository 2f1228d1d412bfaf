import { randomUUID } from 'node:crypto';
import { and, eq, sql } from 'drizzle-orm';
import { only, type Database } from '@/db/client';
import { loadBasket } from '@/db/repositories/basket/load-basket';
import { lockBasket, type Shopper } from '@/db/repositories/basket/shopper';
import { loadTerms } from '@/db/repositories/basket/terms';
import { hasPaidDownload } from '@/db/repositories/checkout/downloads';
import { fingerprintOf } from '@/db/repositories/checkout/fingerprint';
import { quotedColumns, quotedLineColumns } from '@/db/repositories/checkout/quoted-columns';
import { claimDiscount } from '@/db/repositories/discounts/discounts';
import { queueMail } from '@/db/repositories/mail/outbox';
import { confirmPaid } from '@/db/repositories/orders/confirm-paid';
import { copyLines } from '@/db/repositories/orders/copy-lines';
import { loadOrder } from '@/db/repositories/orders/load-orders';
import { takeStock } from '@/db/repositories/orders/stock';
import { insertRows, together } from '@/db/rows';
import { checkoutKeys, orderEvents, orders } from '@/db/schema/orders';
import { payments } from '@/db/schema/payments';
import { digest, newToken } from '@/db/tokens';
import { transact } from '@/db/transaction';
import { goodsOf } from '@/domain/basket/goods';
import { quoteGoods } from '@/domain/basket/quote';
import { reviewBasket } from '@/domain/basket/review';
import { checkDelivery, checkLines, checkSeen } from '@/domain/checkout/check-ready';
import type { CheckoutRequest } from '@/domain/checkout/checkout-schema';
import { checkConsents } from '@/domain/checkout/consents';
import { termsPageOf } from '@/domain/legal/legal';
import type { Order } from '@/domain/orders/order';
import { placedMail, newOrderMail } from '@/domain/orders/order-mail';
import type { PaymentMethod } from '@/domain/orders/payment';
import { fail, ok, type Result } from '@/domain/shared/result';

async function findRepeat(
  tx: Database,
  basketId: number,
  key: string,
  requestHash: string,
): Promise<Result<Order> | undefined> {
  const [earlier] = await tx
    .select()
    .from(checkoutKeys)
    .where(and(eq(checkoutKeys.basketId, basketId), eq(checkoutKeys.key, key)));
  if (!earlier) return undefined;
  const order = await loadOrder(tx, earlier.orderId);
  if (earlier.requestHash === requestHash) return ok(order);
  return fail(
    'idempotency-key-reused',
    `This checkout has already been placed, with other details, as order ${order.number}.`,
  );
}

/**
 * Turns the shopper's basket into an order, all or nothing. A repeat of the same request gets the same order.
 * A card order gets an open payment, which the caller starts with its provider once this has committed.
 */
export function placeOrder(
  shopper: Shopper,
  { idempotencyKey: key, ...request }: CheckoutRequest,
  offered: PaymentMethod[] = ['bank-transfer'],
): Promise<Result<Order>> {
  const requestHash = digest(JSON.stringify(request));
  const { email, phone, address, company, vatNumber, billingAddress } = request;

  return transact(async (tx) => {
    // A repeat that arrives at the same moment waits here, and then finds the first one's key.
    const basketId = await lockBasket(tx, shopper);
    const repeat = key && (await findRepeat(tx, basketId, key, requestHash));
    if (repeat) return repeat;

    const [basket, terms] = await Promise.all([loadBasket(tx, basketId), loadTerms(tx, basketId)]);
    const { context } = basket;
    const review = reviewBasket(basket);
    const goods = goodsOf(review);
    const quote = quoteGoods(goods, terms, { to: address, method: request.shippingMethod }, context);
    const payment = quote.total === 0 ? null : offered.find((method) => method === request.payment);
    const discount = quote.discountCode ? terms.discount : null;
    const hasDownload = hasPaidDownload(review);

    const unready =
      checkLines(review) ??
      checkDelivery(quote, terms, request) ??
      checkSeen(review, quote, request.expectedTotal, context) ??
      checkConsents(request, terms.legal, hasDownload);
    if (unready) return unready;
    if (request.expectedContents && request.expectedContents !== fingerprintOf(review))
      return fail(
        'basket-changed',
        'Your basket has changed since this page was shown. Nothing has been ordered.',
      );
    if (payment === undefined)
      return fail(
        'invalid',
        `Choose a way to pay: ${offered.join(', ') || 'the shop has none yet'}.`,
        'payment',
      );
    const lost =
      (await takeStock(tx, review.lines)) ?? (discount && (await claimDiscount(tx, discount, email)));
    if (lost) return lost;

    const { currency } = context;
    const { orderId } = only(
      await tx
        .insert(orders)
        .values({
          ...quotedColumns(quote, terms),
          ...{ email, phone, address, company, vatNumber, billingAddress, payment, basketId, currency },
          termsVersionId: termsPageOf(terms.legal)?.versionId,
          termsTicked: Boolean(request.acceptTerms),
          downloadWaiver: hasDownload && Boolean(request.waiveWithdrawal),
          token: newToken(),
          // A guest's order joins the account that has verified its address.
          userId: shopper.userId ?? sql`(select id from users where email = ${email})`,
          status: 'awaiting-payment',
          balance: quote.total,
          discountPercent: discount?.kind === 'percent' ? discount.value : null,
          discountId: discount?.id,
        })
        .returning({ orderId: orders.id }),
    );
    const rows = quotedLineColumns(quote, goods, terms);
    const lines = review.lines.map((line, index) => ({ ...line, row: rows[index] ?? {} }));
    const byCard = payment && payment !== 'bank-transfer';
    await tx.execute(
      together([
        ...copyLines(orderId, lines, context),
        insertRows(orderEvents, [{ orderId, summary: 'Placed' }]),
        ...(byCard
          ? [
              insertRows(payments, [
                { id: randomUUID(), orderId, method: payment, status: 'open', amount: quote.total, currency },
              ]),
            ]
          : []),
        ...(key ? [insertRows(checkoutKeys, [{ basketId, key, requestHash, orderId }])] : []),
        sql`delete from basket_lines where basket_id = ${basketId}`,
        sql`update baskets set discount_id = null where id = ${basketId} and discount_id is not null`,
      ]),
    );

    const order = await loadOrder(tx, orderId);
    if (!payment) return ok(await confirmPaid(tx, order));
    if (!byCard) await queueMail(tx, placedMail(order), newOrderMail(order));
    return ok(order);
  });
}
