import type { Shopper } from '@/db/repositories/basket/shopper';
import { findAnyOrder } from '@/db/repositories/orders/find-order';
import { findPayment, openPayment, saveStarted } from '@/db/repositories/payments/open-payments';
import { settlePayment } from '@/db/repositories/payments/settle-payment';
import type { CheckoutForm, CheckoutRequest } from '@/domain/checkout/checkout-schema';
import type { Order } from '@/domain/orders/order';
import { fail, ok, type Result } from '@/domain/shared/result';
import { queryAddress } from '../addresses/query-address';
import { guardCheckout } from '../checkout/guard-checkout';
import { placeOrder } from '../checkout/place-order';
import { checkBuyer } from '../orders/check-buyer';
import { cardFor, offeredMethods, providerOf } from './methods';
import { stopPayments, tryProvider } from './sync';

const UNREACHABLE =
  'We cannot take cards at the moment, and nothing has been charged. Please try again in a few minutes, or pay another way.';

export interface Placed {
  order: Order;
  /** Where the shopper must go to pay by card. */
  paymentUrl?: string;
}

/** Gets the page for an order's open payment. Without one the payment ends, which gives a new order's basket back. */
async function startOpenPayment(order: Order): Promise<Result<Placed>> {
  const payment = order.payments.find(({ status }) => status === 'open');
  if (!payment || payment.url) return ok({ order, paymentUrl: payment?.url ?? undefined });

  const started =
    (await tryProvider(async () => (await providerOf(payment.method)).start(payment, order))) ??
    fail('unavailable', UNREACHABLE);
  if (started.ok) await saveStarted(payment.id, started.value);
  // A repeat of this request may have got the page meanwhile.
  const paymentUrl = started.ok ? started.value.url : (await findPayment(payment.id))?.payment.url;
  if (paymentUrl) return ok({ order, paymentUrl });
  await settlePayment(payment.id, { status: 'expired' });
  return started.ok ? fail('unavailable', UNREACHABLE) : started;
}

export async function checkOut(shopper: Shopper, request: CheckoutRequest): Promise<Result<Placed>> {
  const checked = checkBuyer(request);
  if (!checked.ok) return checked;
  const { userId, ip } = shopper;
  const refusal = await guardCheckout({ email: request.email, name: request.address.name, userId, ip });
  const placed = refusal ?? (await placeOrder(shopper, checked.value, await offeredMethods()));
  return placed.ok ? startOpenPayment(placed.value) : placed;
}

/** A person, unlike a program, can be asked about an address that looks wrong. */
export async function checkOutFromPage(
  shopper: Shopper,
  { addressIsRight, ...request }: CheckoutForm,
): Promise<Result<Placed>> {
  const question = addressIsRight ? undefined : queryAddress(request.address);
  return question ? fail('invalid', question, 'addressIsRight') : checkOut(shopper, request);
}

/** Goes on with an order's card payment, or starts one for whatever is left to pay. */
export async function payByCard(order: Order): Promise<Result<Placed>> {
  const method = cardFor(order, await offeredMethods());
  const opened = method ? await openPayment(order, method) : fail('unavailable', UNREACHABLE);
  return opened.ok ? startOpenPayment(opened.value) : opened;
}

/** Closes the card page first, so that an order cannot be both paid for and back in the basket. */
export async function giveUpPaying(order: Order): Promise<Result<Placed>> {
  if (!(await stopPayments(order)))
    return fail(
      'unavailable',
      'We could not reach the card service to stop the payment. Please try again in a few minutes.',
    );
  return ok({ order: (await findAnyOrder(order.number)) ?? order });
}

/** The demo's stand-in for a card form. */
export async function finishTestPayment({ payments }: Order, succeeds: boolean): Promise<Result<Order>> {
  const payment = payments.find(({ method, status }) => method === 'test-card' && status === 'open');
  if (!payment || !(await offeredMethods()).includes('test-card'))
    return fail('not-found', 'This test payment has ended.');
  return settlePayment(payment.id, { status: succeeds ? 'paid' : 'failed', isTest: true });
}
