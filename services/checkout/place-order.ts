import { loadBasket } from '@/db/repositories/basket/load-basket';
import { lockBasket, type Shopper } from '@/db/repositories/basket/shopper';
import { loadTerms } from '@/db/repositories/basket/terms';
import { findCheckoutKey, type CheckoutKey } from '@/db/repositories/checkout/checkout-keys';
import { hasPaidDownload } from '@/db/repositories/checkout/downloads';
import { fingerprintOf } from '@/db/repositories/checkout/fingerprint';
import { insertOrder, type PricedCheckout } from '@/db/repositories/checkout/insert-order';
import { recordActivity } from '@/db/repositories/customers/activity';
import { upsertBuyer } from '@/db/repositories/customers/people';
import { claimDiscount } from '@/db/repositories/discounts/discounts';
import { queueMail } from '@/db/repositories/mail/outbox';
import { confirmPaid } from '@/db/repositories/orders/confirm-paid';
import { loadOrder } from '@/db/repositories/orders/load-orders';
import { takeStock } from '@/db/repositories/orders/stock';
import { withPostcodeRates } from '@/db/repositories/tax/postcode-rates';
import { translatorFor } from '@/db/repositories/words/translators';
import { digest } from '@/db/tokens';
import { transact, type Database } from '@/db/transaction';
import { goodsOf } from '@/domain/basket/goods';
import { NO_ANSWERS } from '@/domain/basket/plugin-answers';
import { quoteGoods } from '@/domain/basket/quote';
import { reviewBasket } from '@/domain/basket/review';
import { checkPriceList } from '@/domain/checkout/check-price-list';
import { checkAnswered, checkDelivery, checkLines, checkSeen } from '@/domain/checkout/check-ready';
import { choiceOf, type CheckoutRequest } from '@/domain/checkout/checkout-schema';
import { checkConsents } from '@/domain/checkout/consents';
import { questionsOf } from '@/domain/checkout/plugin-questions';
import type { Order } from '@/domain/orders/order';
import { newOrderMail, placedMail } from '@/domain/orders/order-mail';
import { paymentMethods, type PaymentMethod } from '@/domain/orders/payment';
import { BANK_TRANSFER, isManual, type PaymentTerms } from '@/domain/orders/payment-terms';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import type { Consulted } from './consult-plugins';

/** The answer for a request whose idempotency key has been used before. */
async function answerRepeat(
  tx: Database,
  basketId: number,
  { key, requestHash }: CheckoutKey,
): Promise<Result<Order> | undefined> {
  const earlier = await findCheckoutKey(tx, basketId, key);
  if (!earlier) return undefined;
  const order = await loadOrder(tx, earlier.orderId);
  if (earlier.requestHash === requestHash) return ok(order);
  return fail('idempotency-key-reused', message('checkoutProblem.alreadyPlaced', { number: order.number }));
}

/** What plug-ins said before the transaction began. */
interface FromPlugins {
  consulted?: Consulted;
  paymentTerms?: PaymentTerms;
}

async function priceBasket(
  tx: Database,
  basketId: number,
  request: CheckoutRequest,
  { consulted, paymentTerms }: FromPlugins,
  { userId, language }: Shopper,
): Promise<PricedCheckout> {
  const [basket, shopTerms] = await Promise.all([
    loadBasket(tx, basketId, undefined, { country: request.address.country, language }),
    loadTerms(tx, basketId),
  ]);
  const terms = await withPostcodeRates(shopTerms, request.address, tx);
  const { context } = basket;
  const review = reviewBasket(basket);
  const answers = consulted?.answers ?? NO_ANSWERS;
  const quote = quoteGoods(goodsOf(review), terms, choiceOf(request), context, answers);
  const discount = quote.discountCode ? terms.discount : null;
  const t = await translatorFor(terms.wordSettings, language, tx);
  return { basketId, userId, request, review, quote, terms, context, discount, answers, paymentTerms, t };
}

/** The basket was not locked while plug-ins were asked about it. */
function checkStillAnswered(checkout: PricedCheckout, consulted?: Consulted): Failure | undefined {
  if (!consulted) return undefined;
  const questions = questionsOf({ ...checkout, choice: choiceOf(checkout.request) }, checkout.quote);
  return questions === consulted.questions
    ? undefined
    : fail('basket-changed', message('checkoutProblem.basketChangedWhilePriced'));
}

/** Gives null if there is nothing to pay. */
function choosePayment(
  { request, quote, answers, paymentTerms }: PricedCheckout,
  offered: PaymentMethod[],
): Result<PaymentMethod | null> {
  if (quote.total === 0) return ok(null);
  const usable = offered.filter((method) => !answers.withheld.includes(method));
  const method = usable.find((each) => each === request.payment);
  if (!method)
    return fail(
      'invalid',
      usable.length > 0
        ? message('checkoutProblem.chooseAWayToPay', { methods: usable.join(', ') })
        : message('checkoutProblem.noWayToPayYet'),
      'payment',
    );
  return paymentTerms || Object.hasOwn(paymentMethods, method)
    ? ok(method)
    : fail('unavailable', message('checkoutProblem.wayToPayIsNotWorking'));
}

function checkContents({ request, review }: PricedCheckout): Failure | undefined {
  if (!request.expectedContents || request.expectedContents === fingerprintOf(review)) return undefined;
  return fail('basket-changed', message('checkoutProblem.basketChangedSinceShown'));
}

function checkReady(checkout: PricedCheckout, consulted?: Consulted): Failure | undefined {
  const { request, review, quote, terms, context } = checkout;
  return (
    checkLines(review) ??
    checkStillAnswered(checkout, consulted) ??
    checkAnswered(terms, checkout.answers, request.shippingMethod) ??
    checkDelivery(quote, terms, request) ??
    checkPriceList(review, quote, request, context) ??
    checkSeen(review, quote, request.expectedTotal, context) ??
    checkConsents(request, terms.legal, hasPaidDownload(review)) ??
    checkContents(checkout)
  );
}

/**
 * Turns the shopper's basket into an order, all or nothing. A repeat of the same request gets the same order.
 * A card order gets an open payment, which the caller starts with its provider once this has committed.
 */
export function placeOrder(
  shopper: Shopper,
  { idempotencyKey, ...request }: CheckoutRequest,
  offered: PaymentMethod[] = [BANK_TRANSFER],
  fromPlugins: FromPlugins = {},
): Promise<Result<Order>> {
  const key = idempotencyKey
    ? { key: idempotencyKey, requestHash: digest(JSON.stringify(request)) }
    : undefined;
  const { userId } = shopper;
  const { email, address } = request;

  return transact(async (tx) => {
    // A repeat that arrives at the same moment waits here, and then finds the first one's key.
    const basketId = await lockBasket(tx, shopper);
    // Statements that are started together share a round trip.
    const [repeat, checkout] = await Promise.all([
      key && answerRepeat(tx, basketId, key),
      priceBasket(tx, basketId, request, fromPlugins, shopper),
    ]);
    if (repeat) return repeat;

    const { review, discount } = checkout;
    const refusal = checkReady(checkout, fromPlugins.consulted);
    if (refusal) return refusal;
    const chosen = choosePayment(checkout, offered);
    if (!chosen.ok) return chosen;
    const payment = chosen.value;
    const unavailable =
      (await takeStock(tx, review.lines)) ?? (discount && (await claimDiscount(tx, discount, email)));
    if (unavailable) return unavailable;

    const orderId = await insertOrder(tx, checkout, payment, key);
    const personId = await upsertBuyer(tx, { userId, email, name: address.name });
    const [order] = await Promise.all([
      loadOrder(tx, orderId),
      recordActivity(tx, [{ event: { type: 'order.placed', orderId }, personId }]),
    ]);
    if (!payment) return ok(await confirmPaid(tx, order));
    if (isManual(order)) await queueMail(tx, placedMail(order), newOrderMail(order));
    return ok(order);
  });
}
