import { vi } from 'vitest';
import { pool } from '@/db/client';
import { checkOut } from '@/services/checkout/check-out';
import { connectStripe } from '@/services/payments/settings';
import { receiveStripeEvent } from '@/services/payments/stripe/webhook';
import { reconcilePayments } from '@/services/payments/sync';
import { FakeStripe, stripeKeys } from './fake-stripe';
import { accepted, checkout } from './samples';
import { newShopper, stockSamples } from './shop';

export const byCard = { ...checkout, payment: 'stripe', idempotencyKey: 'key' } as const;
export let stripe: FakeStripe;
export let shopper: ReturnType<typeof newShopper>;

export const deliver = ({ body, signature }) => receiveStripeEvent(Buffer.from(body), signature);

export async function orderBoards(quantity = 1, buyer = shopper) {
  await buyer.add('oak-board', {}, quantity);
  return accepted(await checkOut(buyer, byCard)).order;
}

export async function paidOrder() {
  const order = await orderBoards();
  await deliver(stripe.act('pay'));
  return order;
}

export async function runJobLater() {
  await pool()`update payments set created_at = created_at - interval '3 minutes'`;
  await reconcilePayments();
}

/** Connects the sample shop to a new fake of Stripe, for `beforeEach`. */
export async function openCardShop() {
  stripe = await new FakeStripe().start();
  vi.stubEnv('STRIPE_API_URL', stripe.url);
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await stockSamples();
  accepted(await connectStripe(stripeKeys));
  shopper = newShopper();
  return () => stripe.stop();
}
