import type { DeliveryCalculator } from './domain/delivery/calculator';
import type { Config, EventHandlerPlugin } from './domain/integrations/plugin-config';
import type { PaymentMethodPlugin } from './domain/payments/method';
import type { TaxCalculator } from './domain/tax/calculator';

export { z } from 'zod';

export type { DeliveryPrice, Parcel, ParcelLine } from './domain/delivery/calculator';
export type { EventMessage } from './domain/events/handler';
export type { Order } from './domain/orders/order';
export type { DisputeOutcome, Payment, PaymentOutcome, Refund, RefundOutcome } from './domain/orders/payment';
export type { PaymentNotification, PaymentProvider, Purchase } from './domain/payments/method';
export type { Call, Plugin } from './domain/plugins/plugin';
export type { ItemRate, TaxedItem, TaxedSale } from './domain/tax/calculator';
export type { Config, DeliveryCalculator, EventHandlerPlugin, PaymentMethodPlugin, TaxCalculator };

export function defineConfig(config: Config): Config;

export function definePaymentMethod<Settings>(
  method: PaymentMethodPlugin<Settings>,
): PaymentMethodPlugin<Settings>;

export function defineDeliveryCalculator<Settings>(
  calculator: DeliveryCalculator<Settings>,
): DeliveryCalculator<Settings>;

export function defineTaxCalculator<Settings>(calculator: TaxCalculator<Settings>): TaxCalculator<Settings>;

export function defineEventHandler<Settings>(
  handler: EventHandlerPlugin<Settings>,
): EventHandlerPlugin<Settings>;
