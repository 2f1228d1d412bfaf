import type Stripe from 'stripe';

/** An endpoint that was set up for release 0.2.0 lacks these. */
export const DISPUTE_EVENTS: Stripe.Event.Type[] = [
  'charge.dispute.created',
  'charge.dispute.updated',
  'charge.dispute.closed',
];
