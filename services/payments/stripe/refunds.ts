import type Stripe from 'stripe';
import type { Payment, Refund, RefundOutcome, RefundStatus } from '@/domain/orders/payment';
import { fromStripeAmount, toStripeAmount } from './amounts';
import { isRefusal, KeyRefused } from './errors';
import { withPermission } from './permissions';

const refundStatuses: Record<string, RefundStatus> = {
  succeeded: 'succeeded',
  failed: 'failed',
  canceled: 'failed',
};

export function refundOutcome({
  id,
  metadata,
  status,
  amount,
  currency,
  failure_reason,
}: Stripe.Refund): RefundOutcome {
  return {
    id: metadata?.refund,
    reference: id,
    status: refundStatuses[status ?? ''] ?? 'pending',
    amount: fromStripeAmount(amount, currency.toUpperCase()),
    fault: failure_reason?.replaceAll('_', ' '),
  };
}

/** Newest first. */
export function listRefunds(stripe: Stripe, filter: Stripe.RefundListParams): Promise<Stripe.Refund[]> {
  return withPermission(
    'Charges and Refunds: Write',
    stripe.refunds.list({ ...filter, limit: 100 }).autoPagingToArray({ limit: 10_000 }),
  );
}

function failure({ id, amount }: Refund, { message }: Error): RefundOutcome {
  return { id, amount, reference: null, status: 'failed', fault: message };
}

async function send(stripe: Stripe, payment: Payment, refund: Refund): Promise<RefundOutcome> {
  const params = {
    payment_intent: payment.chargeReference ?? '',
    amount: toStripeAmount(refund.amount, payment.currency),
    metadata: { refund: refund.id },
  };
  try {
    const request = stripe.refunds.create(params, { idempotencyKey: refund.id });
    return refundOutcome(await withPermission('Charges and Refunds: Write', request));
  } catch (error) {
    if (isRefusal(error) || error instanceof KeyRefused) return failure(refund, error);
    throw error;
  }
}

export async function sendRefunds(
  stripe: Stripe,
  payment: Payment,
  pending: Refund[],
): Promise<RefundOutcome[]> {
  let known: Stripe.Refund[] = [];
  try {
    // Stripe forgets an idempotency key after a day, so what it already has is never sent again.
    known = await listRefunds(stripe, { payment_intent: payment.chargeReference ?? '' });
  } catch (error) {
    // A refund that Stripe has accepted goes ahead whatever becomes of the key. The others would wait for ever.
    const unsent = pending.filter(({ reference }) => !reference);
    if (error instanceof KeyRefused && unsent.length > 0) return unsent.map((each) => failure(each, error));
    if (!isRefusal(error)) throw error;
  }
  const outcomes = known.toReversed().map(refundOutcome);
  for (const refund of pending)
    if (!outcomes.some(({ id }) => id === refund.id)) outcomes.push(await send(stripe, payment, refund));
  return outcomes;
}
