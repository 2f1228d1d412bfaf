import { findAnyOrder } from '@/db/repositories/orders/find-order';
import { findPayment, openPayment, savePaymentPage } from '@/db/repositories/payments/open-payments';
import { settlePayment } from '@/db/repositories/payments/settle-payment';
import type { Order } from '@/domain/orders/order';
import { TEST_CARD } from '@/domain/orders/payment';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { cardFor, offeredMethods, providerOf } from './methods';
import { stopPayments, tryProvider } from './sync';

const UNREACHABLE = message('paymentProblem.cardsFailTryAgain');

export interface Placed {
  order: Order;
  /** Where the shopper must go to pay by card. */
  paymentUrl?: string;
}

/**
 * Asks the provider for the page on which to pay. If it gives none, the payment expires, and a new order's lines
 * go back into the basket.
 */
export async function startOpenPayment(order: Order): Promise<Result<Placed>> {
  const payment = order.payments.find(({ status }) => status === 'open');
  if (!payment || payment.url) return ok({ order, paymentUrl: payment?.url ?? undefined });

  const started =
    (await tryProvider(async () => (await providerOf(payment.method)).start(payment, order))) ??
    fail('unavailable', UNREACHABLE);
  if (started.ok) await savePaymentPage(payment.id, started.value);
  // A repeat of this request may have got the page meanwhile.
  const paymentUrl = started.ok ? started.value.url : (await findPayment(payment.id))?.payment.url;
  if (paymentUrl) return ok({ order, paymentUrl });
  await settlePayment(payment.id, { status: 'expired' });
  return started.ok ? fail('unavailable', UNREACHABLE) : started;
}

/** Resumes an order's card payment, or starts one for whatever is left to pay. */
export async function payByCard(order: Order): Promise<Result<Placed>> {
  const method = cardFor(order, await offeredMethods());
  const opened = method ? await openPayment(order, method) : fail('unavailable', UNREACHABLE);
  return opened.ok ? startOpenPayment(opened.value) : opened;
}

/** Closes the card page first, so that an order cannot be both paid for and back in the basket. */
export async function giveUpPaying(order: Order): Promise<Result<Placed>> {
  if (!(await stopPayments(order))) return fail('unavailable', message('paymentProblem.couldNotStopPayment'));
  return ok({ order: (await findAnyOrder(order.number)) ?? order });
}

/** The demo's stand-in for a card form. */
export async function finishTestPayment({ payments }: Order, succeeds: boolean): Promise<Result<Order>> {
  const payment = payments.find(({ method, status }) => method === TEST_CARD && status === 'open');
  if (!payment || !(await offeredMethods()).includes(TEST_CARD))
    return fail('not-found', message('paymentProblem.thisTestPaymentHasEnded'));
  return settlePayment(payment.id, { status: succeeds ? 'paid' : 'failed', isTest: true });
}
