import { listUnsettled, type OrderPayment } from '@/db/repositories/payments/open-payments';
import { getPaymentSettings } from '@/db/repositories/payments/provider-keys';
import { settleRefund } from '@/db/repositories/payments/refunds';
import { settleDispute } from '@/db/repositories/payments/settle-dispute';
import { settlePayment } from '@/db/repositories/payments/settle-payment';
import type { Order } from '@/domain/orders/order';
import { isUnderWay, type Payment } from '@/domain/orders/payment';
import type { Result } from '@/domain/shared/result';
import { builtInMethods, providerOf, refunderOf } from './methods';

/** Calls a provider, and returns undefined if it could not be reached. The job will try again. */
export async function tryProvider<T>(call: () => Promise<T>): Promise<T | undefined> {
  try {
    return await call();
  } catch (error) {
    console.error(
      `A payment provider could not be reached: ${error instanceof Error ? error.message : String(error)}`,
    );
    return undefined;
  }
}

/**
 * Fetches and records a payment's status, stopping the payment first if asked. A payment that never got a page
 * counts as expired.
 */
export async function syncPayment(payment: Payment, ask: 'check' | 'stop' = 'check'): Promise<Result<Order>> {
  return settlePayment(
    payment.id,
    payment.reference ? await (await providerOf(payment.method))[ask](payment) : { status: 'expired' },
  );
}

export async function syncRefunds({ order, payment }: OrderPayment): Promise<void> {
  const pending = order.refunds.filter(
    ({ paymentId, status }) => paymentId === payment.id && status === 'pending',
  );
  for (const outcome of await (await refunderOf(order, payment.method)).refund(payment, pending)) {
    // The provider may have made a refund whose answer was lost, and which was then marked as failed here. It is recorded as a new refund.
    const wasGivenUp = order.refunds.some(
      ({ id, status, reference }) => id === outcome.id && status === 'failed' && !reference,
    );
    await settleRefund(payment.id, wasGivenUp ? { ...outcome, id: undefined } : outcome);
  }
}

export async function syncDispute({ payment }: OrderPayment): Promise<void> {
  const outcome = await (await providerOf(payment.method)).dispute?.(payment);
  if (outcome) await settleDispute(payment.id, outcome);
}

/** Brings an order's card payments up to date, as when the shopper comes back from making one. */
export async function syncOrder({ payments }: Order): Promise<void> {
  for (const payment of payments.filter((each) => isUnderWay(each) && each.reference))
    await tryProvider(() => syncPayment(payment));
}

/** Closes the pages on which an order could still be paid. Returns false if a provider could not be reached. */
export async function stopPayments({ payments }: Order): Promise<boolean> {
  const open = payments.filter(({ status }) => status === 'open');
  return (await Promise.all(open.map((payment) => tryProvider(() => syncPayment(payment, 'stop'))))).every(
    Boolean,
  );
}

async function settleOverduePayment(payment: Payment): Promise<void> {
  const synced = await syncPayment(payment);
  const isNowPaid =
    synced.ok && synced.value.payments.some(({ id, status }) => id === payment.id && status === 'paid');
  if (isNowPaid) await builtInMethods.find(({ code }) => code === payment.method)?.onMissedPayment?.(payment);
}

/** Asks about each payment and refund that is still waiting for its webhook. */
export async function settleWaiting(): Promise<void> {
  for (const found of await listUnsettled())
    await tryProvider(() =>
      isUnderWay(found.payment) ? settleOverduePayment(found.payment) : syncRefunds(found),
    );
}

/** Runs `settleWaiting`, and also looks through each service's account for refunds and disputes that no webhook reported. */
export async function reconcilePayments(): Promise<void> {
  await settleWaiting();
  const stored = await getPaymentSettings();
  for (const method of builtInMethods) {
    const settings = method.findSettings(stored);
    const steps = settings
      ? method.reconcile?.(settings, { refunds: syncRefunds, dispute: syncDispute })
      : [];
    for (const step of steps ?? []) await tryProvider(step);
  }
}
