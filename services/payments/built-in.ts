import type { OrderPayment } from '@/db/repositories/payments/open-payments';
import type { PaymentSettings } from '@/db/repositories/payments/provider-keys';
import type { Payment } from '@/domain/orders/payment';
import type { PaymentMethodPlugin } from '@/domain/payments/method';
import type { Phrase } from '@/domain/shared/phrase';

type Sync = (found: OrderPayment) => Promise<void>;

/** One of the shop's own methods. It is a plug-in, but its settings have their own place in the database and in /admin. */
export type BuiltInMethod<Settings = unknown> = PaymentMethodPlugin<Settings> & {
  /** What shoppers are told of it at checkout. Its own `name` is for staff. */
  offer: { name: Phrase; note: Phrase };
  /** Undefined while the method is switched off. */
  findSettings(stored: PaymentSettings): Settings | undefined;
  /** What staff are told if a refund needs this method while it is off. */
  whenOff?: string;
  /** The job found a payment made, of which no notification had come. */
  onMissedPayment?(payment: Payment): Promise<void>;
  /** Steps that look through the account for what no notification reported. One failing does not stop the rest. */
  reconcile?(settings: Settings, sync: { refunds: Sync; dispute: Sync }): (() => Promise<void>)[];
};
