import type Stripe from 'stripe';
import {
  findPaymentsByCharges,
  findFirstPaidAt,
  type OrderPayment,
} from '@/db/repositories/payments/open-payments';
import { findHealth, saveHealth } from '@/db/repositories/payments/provider-health';
import { canRefundMove, type RefundOutcome } from '@/domain/orders/payment';
import { disputeOutcome, listDisputes } from './disputes';
import { noteMissedEvent } from './problems';
import { listRefunds, refundOutcome } from './refunds';

/** Brings one payment up to date with Stripe. */
type Sync = (found: OrderPayment) => Promise<void>;

const DAY = 24 * 60 * 60 * 1_000;

/** Stripe filters its lists only by the time of creation, so each is read back as far as its items can still change. */
const DAYS_OF_CHANGE = { refundsReadAt: 35, disputesReadAt: 365 };

/**
 * Lists the items that could have changed since the last check. The first check goes back to the shop's first card
 * payment.
 */
async function readSinceLastTime(
  list: keyof typeof DAYS_OF_CHANGE,
  read: (filter: { created: { gte: number } }) => Promise<void>,
): Promise<void> {
  const firstPaidAt = await findFirstPaidAt('stripe');
  if (!firstPaidAt) return;
  const startedAt = new Date();
  const lastRead = (await findHealth('stripe'))[list] ?? firstPaidAt;
  await read({ created: { gte: Math.floor((lastRead.getTime() - DAYS_OF_CHANGE[list] * DAY) / 1_000) } });
  await saveHealth('stripe', { [list]: startedAt });
}

/** Sorts items by the shop's payment that they are about. The account's other business is left out. */
async function byPayment<Item extends Stripe.Refund | Stripe.Dispute>(
  items: Item[],
): Promise<[OrderPayment, Item[]][]> {
  const references = items.flatMap(({ payment_intent: id }) => (typeof id === 'string' ? id : []));
  return (await findPaymentsByCharges(references)).map((found) => [
    found,
    items.filter(({ payment_intent }) => payment_intent === found.payment.chargeReference),
  ]);
}

function isUnreported({ order }: OrderPayment, { reference, status }: RefundOutcome): boolean {
  const known = order.refunds.find((refund) => refund.reference === reference);
  return known ? canRefundMove(known, status) : status !== 'failed';
}

function newestOf(items: { created: number }[]): Date {
  return new Date(Math.max(...items.map(({ created }) => created)) * 1_000);
}

/** Finds refunds that were made in Stripe's dashboard, or have failed since, and of which no event came. */
export function syncUnreportedRefunds(stripe: Stripe, sync: Sync): Promise<void> {
  return readSinceLastTime('refundsReadAt', async (filter) => {
    for (const [found, refunds] of await byPayment(await listRefunds(stripe, filter))) {
      const unreported = refunds.filter((refund) => isUnreported(found, refundOutcome(refund)));
      if (unreported.length === 0) continue;
      await noteMissedEvent('missesEvents', newestOf(unreported));
      await sync(found);
    }
  });
}

/** Finds disputes that were opened or decided, and of which no event came. */
export function syncUnreportedDisputes(stripe: Stripe, sync: Sync): Promise<void> {
  return readSinceLastTime('disputesReadAt', async (filter) => {
    for (const [found, disputes] of await byPayment(await listDisputes(stripe, filter))) {
      if (disputeOutcome(disputes)?.status === found.payment.dispute) continue;
      await noteMissedEvent('missesDisputeEvents', newestOf(disputes));
      await sync(found);
    }
  });
}
