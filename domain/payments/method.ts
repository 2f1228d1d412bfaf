import type { PartialAddress } from '../addresses/address';
import type { DeliveryKind } from '../delivery/delivery';
import type { Order } from '../orders/order';
import type { DisputeOutcome, Payment, PaymentOutcome, Refund, RefundOutcome } from '../orders/payment';
import type { Awaitable, Call, Plugin } from '../plugins/plugin';
import type { Result } from '../shared/result';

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

/** What a shopper is about to order. */
export interface Purchase {
  total: number;
  currency: string;
  deliveryKind: DeliveryKind;
  to: PartialAddress;
}

/** A request that a payment service has sent to the shop. */
export interface PaymentNotification {
  body: string;
  /** With their names in lower case. */
  headers: Record<string, string | string[] | undefined>;
}

export interface ProviderCall<Settings> extends Call<Settings> {
  /** Where the service should send the shopper afterwards, whether or not they have paid. */
  returnUrl(order: Order): string;
  /** Where the service should send its notifications. */
  notificationUrl: string;
}

interface AnyMethod<Settings> extends Plugin<Settings> {
  /** Shown under its name at checkout. */
  note?: string;
  isAvailable?(purchase: Purchase, call: Call<Settings>): Awaitable<boolean>;
}

/** The shopper pays on a service's page, straight after ordering. */
export interface OnlineMethod<Settings = unknown> extends AnyMethod<Settings> {
  paid: 'online';
  provider(call: ProviderCall<Settings>): PaymentProvider;
  /** Returns the id of the payment that a notification is about, or null to ignore it. */
  readNotification?(notification: PaymentNotification, call: Call<Settings>): Awaitable<string | null>;
}

/** Staff record the money when it arrives. Work waits for a payment in advance, but not for one on handover. */
export interface ManualMethod<Settings = unknown> extends AnyMethod<Settings> {
  paid: 'in-advance' | 'on-handover';
  /** Tells the shopper how to pay, on their order's page and in its mail. */
  instructions(call: Call<Settings>): Awaitable<string>;
}

export type PaymentMethodPlugin<Settings = unknown> = OnlineMethod<Settings> | ManualMethod<Settings>;

/** A method as the checkout page shows it. */
export type PaymentOffer = Pick<PaymentMethodPlugin, 'code' | 'name' | 'note' | 'paid'>;
