import { findHealth, saveHealth } from '@/db/repositories/payments/provider-health';
import { DISPUTE_EVENTS } from './events';

/** What the owner must mend, most urgent first. It asks nothing of Stripe, so that a page never waits for it. */
export async function listStripeProblems(): Promise<string[]> {
  const { keyProblem, checkoutProblem, missesEvents, missesDisputeEvents } = await findHealth('stripe');
  return [
    keyProblem && `${keyProblem} Change the key in Stripe’s dashboard, or enter a new one.`,
    checkoutProblem && `Stripe refused the latest card payment: ${checkoutProblem}`,
    missesEvents &&
      'Stripe’s events are failing to reach the shop. Check the webhook endpoint in Stripe’s dashboard, and enter its signing secret again.',
    missesDisputeEvents &&
      `Stripe’s events about disputes are failing to reach the shop. Check that the webhook endpoint has ${DISPUTE_EVENTS.join(', ')}, and enter its signing secret again.`,
  ].flatMap((problem) => problem || []);
}

/**
 * The job calls this when it learns something that an event should have reported. A request with a bad signature is no
 * evidence, because anyone can send one. If the event was only slow, its arrival clears the problem.
 */
export async function noteMissedEvent(
  problem: 'missesEvents' | 'missesDisputeEvents',
  createdAt: Date,
): Promise<void> {
  const { connectedAt } = await findHealth('stripe');
  // A payment that began under earlier keys is no evidence about the current ones. Stripe's times are in whole seconds.
  const isEarlier = connectedAt && createdAt.getTime() + 1_000 <= connectedAt.getTime();
  if (!isEarlier) await saveHealth('stripe', { [problem]: true });
}

export async function noteEventArrived({ isDispute }: { isDispute: boolean }): Promise<void> {
  await saveHealth('stripe', { missesEvents: false, ...(isDispute && { missesDisputeEvents: false }) });
}
