import type { Order } from '@/domain/orders/order';
import type { DisputeOutcome, Payment, PaymentOutcome, Refund, RefundOutcome } from '@/domain/orders/payment';
import type { Result } from '@/domain/shared/result';

/** A way to take and return money. Every call is safe to repeat, and throws when the provider cannot be reached. */
export interface PaymentProvider {
  /** Makes the page on which the shopper pays, or says why this payment cannot be taken, in words meant for the shopper. */
  start(payment: Payment, order: Order): Promise<Result<Pick<Payment, 'reference' | 'url'>>>;
  check(payment: Payment): Promise<PaymentOutcome>;
  /** Closes that page, and says how the payment stands: it may have been made a moment before. */
  stop(payment: Payment): Promise<PaymentOutcome>;
  /** Sends any of these refunds that it does not have yet, and says how all of the payment's refunds stand. */
  refund(payment: Payment, pending: Refund[]): Promise<RefundOutcome[]>;
  /** Says how the payment's dispute stands, if it has one. */
  dispute?(payment: Payment): Promise<DisputeOutcome | undefined>;
}
