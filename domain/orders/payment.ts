import type { DisputeStatus } from './dispute';

/** The names of the shop's own methods. */
export const paymentMethods = {
  stripe: 'Card',
  'test-card': 'Test card',
  'bank-transfer': 'Bank transfer',
  'earlier-shop': 'Through the earlier shop',
} as const;

/** One of those, or a plug-in's code. */
export type PaymentMethod = string;

export const TEST_CARD = 'test-card';

/** `open` waits for the shopper, and `processing` for their bank. */
export type PaymentStatus = 'open' | 'processing' | 'paid' | 'failed' | 'expired';

export type RefundStatus = 'pending' | 'succeeded' | 'failed';

/**
 * Webhooks can be repeated, late or out of order, so only these changes of status are accepted. A change to paid
 * always is.
 */
const paymentMoves: Record<PaymentStatus, PaymentStatus[]> = {
  open: ['processing', 'paid', 'failed', 'expired'],
  processing: ['paid', 'failed'],
  expired: ['processing', 'paid'],
  failed: ['paid'],
  paid: [],
};

/** A bank can send a refund back days after accepting it. */
const refundMoves: Record<RefundStatus, RefundStatus[]> = {
  pending: ['succeeded', 'failed'],
  succeeded: ['failed'],
  failed: [],
};

export function canPaymentMove({ status }: Payment, next: PaymentStatus): boolean {
  return paymentMoves[status].includes(next);
}

export function canRefundMove({ status }: Refund, next: RefundStatus): boolean {
  return refundMoves[status].includes(next);
}

export interface Payment {
  id: string;
  method: PaymentMethod;
  status: PaymentStatus;
  amount: number;
  currency: string;
  /** The provider's ids for the payment attempt, and for the charge that it made. */
  reference: string | null;
  chargeReference: string | null;
  /** Where the shopper pays. */
  url: string | null;
  /** No real money moved. */
  isTest: boolean;
  dispute?: DisputeStatus | null;
  createdAt: string;
}

export interface Refund {
  id: string;
  paymentId: string;
  status: RefundStatus;
  amount: number;
  reason: string;
  reference: string | null;
}

/** A payment's current state, as its provider reports it. */
export type PaymentOutcome = Pick<Payment, 'status'> &
  Partial<Pick<Payment, 'amount' | 'currency' | 'chargeReference' | 'isTest'>>;

/** A refund's current state, as its provider reports it. A refund made in the provider's own dashboard has no id of ours. */
export interface RefundOutcome extends Pick<Refund, 'status' | 'amount' | 'reference'> {
  id?: string;
  /** Why it failed. */
  fault?: string;
}

/** What a provider says of a payment's dispute now. */
export interface DisputeOutcome {
  status: DisputeStatus;
  amount: number;
  /** The reason that the shopper gave their bank. */
  reason: string;
}

export function isUnderWay({ status }: Payment): boolean {
  return status === 'open' || status === 'processing';
}
