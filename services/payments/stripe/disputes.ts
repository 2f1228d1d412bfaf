import type Stripe from 'stripe';
import type { DisputeStatus } from '@/domain/orders/dispute';
import type { DisputeOutcome, Payment } from '@/domain/orders/payment';
import { sumOf } from '@/domain/shared/money';
import { fromStripeAmount } from './amounts';
import { withPermission } from './permissions';

/** An inquiry (`warning_…`), an appeal and any status that Stripe adds later all hold the order. */
function statusOf({ status, balance_transactions }: Stripe.Dispute): DisputeStatus {
  if (status === 'won' || status === 'warning_closed') return 'won';
  if (status === 'lost') return 'lost';
  // A chargeback is prevented either by blocking it or by paying the shopper back.
  if (status === 'prevented') return sumOf(balance_transactions, ({ amount }) => amount) < 0 ? 'lost' : 'won';
  return 'open';
}

/** A payment can be disputed more than once. An open dispute counts before a lost one, and a lost one before a won one. */
export function disputeOutcome(disputes: Stripe.Dispute[]): DisputeOutcome | undefined {
  for (const status of ['open', 'lost', 'won'] as const) {
    const matching = disputes.filter((dispute) => statusOf(dispute) === status);
    const [first] = matching;
    if (!first) continue;
    const amount = sumOf(matching, (dispute) => dispute.amount);
    return {
      status,
      amount: fromStripeAmount(amount, first.currency.toUpperCase()),
      reason: first.reason.replaceAll('_', ' '),
    };
  }
  return undefined;
}

export function listDisputes(stripe: Stripe, filter: Stripe.DisputeListParams): Promise<Stripe.Dispute[]> {
  return withPermission(
    'Payment Disputes: Read',
    stripe.disputes.list({ ...filter, limit: 100 }).autoPagingToArray({ limit: 10_000 }),
  );
}

export async function checkDispute(
  stripe: Stripe,
  { chargeReference }: Payment,
): Promise<DisputeOutcome | undefined> {
  if (!chargeReference) return undefined;
  return disputeOutcome(await listDisputes(stripe, { payment_intent: chargeReference }));
}
