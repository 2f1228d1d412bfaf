import type Stripe from 'stripe';
import { findPaymentByCharge, findPayment } from '@/db/repositories/payments/open-payments';
import { fail, ok, type Result } from '@/domain/shared/result';
import { syncDispute, syncPayment, syncRefunds } from '../sync';
import { findStripeKeys, stripeClient } from './account';
import { DISPUTE_EVENTS } from './events';
import { noteEventArrived } from './problems';

/** The events that the endpoint in Stripe's dashboard must be sent. */
export const WEBHOOK_EVENTS: Stripe.Event.Type[] = [
  'checkout.session.completed',
  'checkout.session.async_payment_succeeded',
  'checkout.session.async_payment_failed',
  'checkout.session.expired',
  'refund.created',
  'refund.updated',
  'refund.failed',
  ...DISPUTE_EVENTS,
];

export const WEBHOOK_PATH = '/api/v1/webhooks/stripe';

/** An event says only which payment to look at. Stripe is asked how it stands now, so the order of events cannot matter. */
async function follow({ data: { object } }: Stripe.Event): Promise<void> {
  if (!('object' in object)) return;
  if (object.object === 'checkout.session') {
    const found = await findPayment(object.client_reference_id);
    if (found?.payment.method === 'stripe' && (found.payment.reference ?? object.id) === object.id)
      await syncPayment({ ...found.payment, reference: object.id });
  } else if (object.object === 'refund' && typeof object.payment_intent === 'string') {
    const found = await findPaymentByCharge(object.payment_intent);
    if (found) await syncRefunds(found);
  } else if (object.object === 'dispute' && typeof object.payment_intent === 'string') {
    const found = await findPaymentByCharge(object.payment_intent);
    if (found) await syncDispute(found);
  }
}

/** It throws when Stripe cannot be reached, so that Stripe sends the event again. */
export async function receiveStripeEvent(
  body: Buffer,
  signature: string | null,
): Promise<Result<{ received: true }>> {
  const keys = await findStripeKeys();
  if (!keys) return fail('not-found', 'This shop does not use Stripe.');
  let event: Stripe.Event;
  try {
    event = stripeClient(keys).webhooks.constructEvent(body, signature ?? '', keys.webhookSecret);
  } catch {
    return fail('forbidden', 'The signature is wrong, or more than five minutes old.');
  }
  await follow(event);
  await noteEventArrived({ isDispute: DISPUTE_EVENTS.includes(event.type) });
  return ok({ received: true });
}
