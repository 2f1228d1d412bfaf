import { fail, type Failure } from '../shared/result';

/** How a shopper's complaint to their bank about a card payment stands. */
export type DisputeStatus = 'open' | 'won' | 'lost';

interface Disputable {
  payments: { dispute?: DisputeStatus | null }[];
}

export function hasOpenDispute({ payments }: Disputable): boolean {
  return payments.some(({ dispute }) => dispute === 'open');
}

/** An order is held while the bank decides: goods or a refund sent now could be lost on top of the payment. */
export function checkNotHeld(order: Disputable): Failure | undefined {
  return hasOpenDispute(order)
    ? fail('conflict', 'This order is on hold until the dispute about its payment is decided.')
    : undefined;
}
