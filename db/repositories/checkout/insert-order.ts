import { randomUUID } from 'node:crypto';
import { sql, type SQL } from 'drizzle-orm';
import { goodsOf } from '@/domain/basket/goods';
import type { PluginAnswers } from '@/domain/basket/plugin-answers';
import type { Quote } from '@/domain/basket/quote';
import type { Review } from '@/domain/basket/review';
import type { CheckoutRequest } from '@/domain/checkout/checkout-schema';
import type { Context } from '@/domain/customisations/kind';
import type { Discount } from '@/domain/discounts/discounts';
import { termsPageOf } from '@/domain/legal/legal';
import { buyersWord } from '@/domain/orders/as-buyer-saw';
import { buyerWordsOf } from '@/domain/orders/buyer-words';
import type { PaymentMethod } from '@/domain/orders/payment';
import { isManual, type PaymentTerms } from '@/domain/orders/payment-terms';
import { pick } from '@/domain/shared/pick';
import type { Translator } from '@/domain/words/translator';
import { only, query, type Database } from '../../client';
import { insertRow, insertRows, together } from '../../rows';
import { checkoutKeys, orderEvents, orders } from '../../schema/orders';
import { payments } from '../../schema/payments';
import { newToken } from '../../tokens';
import type { ShopTerms } from '../basket/terms';
import { readDictionary } from '../languages/translated';
import { copyLines } from '../orders/copy-lines';
import type { CheckoutKey } from './checkout-keys';
import { hasPaidDownload } from './downloads';
import { quotedColumns, quotedLineColumns } from './quoted-columns';

/** A basket that has been priced for a checkout request. */
export interface PricedCheckout {
  basketId: number;
  userId?: number;
  request: CheckoutRequest;
  review: Review;
  quote: Quote;
  terms: ShopTerms;
  context: Context;
  /** The basket's code, if it applies. */
  discount: Discount | null;
  answers: PluginAnswers;
  /** Set if it is paid for by a plug-in's method. */
  paymentTerms?: PaymentTerms;
  /** For the language that it is placed in. */
  t: Translator;
}

function emptyBasket(basketId: number): SQL[] {
  return [
    sql`delete from basket_lines where basket_id = ${basketId}`,
    sql`update baskets set discount_id = null where id = ${basketId} and discount_id is not null`,
  ];
}

/** Writes the order and its lines, opens its card payment if it has one, and empties the basket. Returns the order's id. */
export async function insertOrder(
  tx: Database,
  {
    basketId,
    userId,
    request,
    review,
    quote,
    terms,
    context,
    discount,
    answers,
    paymentTerms,
    t,
  }: PricedCheckout,
  payment: PaymentMethod | null,
  key?: CheckoutKey,
): Promise<number> {
  const { currency, priceList } = context;
  const dictionary = await readDictionary(tx, context.language);
  const buyerWords = buyerWordsOf(quote.method?.key, terms, dictionary);
  // The reason that a line has no tax is written for the buyer, so it names the tax as they read it.
  const taxTerms = { ...terms, taxName: buyersWord({ buyerWords }, terms.taxName) };
  const order = insertRow(orders, {
    ...quotedColumns(quote, taxTerms, answers.rates, t),
    ...pick(request, ['email', 'phone', 'address', 'company', 'vatNumber', 'billingAddress']),
    buyerWords,
    payment,
    paymentTerms: payment ? paymentTerms : undefined,
    basketId,
    language: t.language,
    currency,
    shopCurrency: priceList?.shopCurrency,
    rate: priceList?.rate,
    priceList: priceList && pick(priceList, ['key', 'percent', 'roundTo']),
    termsVersionId: termsPageOf(terms.legal)?.versionId,
    termsTicked: Boolean(request.acceptTerms),
    downloadWaiver: hasPaidDownload(review) && Boolean(request.waiveWithdrawal),
    token: newToken(),
    // A guest's order joins the account that has verified its e-mail address.
    userId: userId ?? sql`(select id from users where email = ${request.email})`,
    status: 'awaiting-payment',
    balance: quote.total,
    discountPercent: discount?.kind === 'percent' ? discount.value : null,
    discountId: discount?.id,
  });
  const { id: orderId } = only(await query<{ id: number }>(tx, sql`${order} returning id`));

  const rows = quotedLineColumns(quote, goodsOf(review), taxTerms, answers.rates, t);
  const lines = review.lines.map((line, index) => ({ ...line, row: rows[index] ?? {} }));
  const writes = [
    ...copyLines(orderId, lines, context),
    insertRows(orderEvents, [{ orderId, summary: 'Placed' }]),
  ];
  if (payment && !isManual({ payment, paymentTerms }))
    writes.push(
      insertRows(payments, [
        { id: randomUUID(), orderId, method: payment, status: 'open', amount: quote.total, currency },
      ]),
    );
  if (key) writes.push(insertRows(checkoutKeys, [{ basketId, orderId, ...key }]));
  await tx.execute(together([...writes, ...emptyBasket(basketId)]));
  return orderId;
}
