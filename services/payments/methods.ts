import { getPaymentSettings } from '@/db/repositories/payments/provider-keys';
import type { Order } from '@/domain/orders/order';
import type { PaymentMethod } from '@/domain/orders/payment';
import { isLocalOnly } from '@/infrastructure/environment';
import { unseal } from '@/infrastructure/seal';
import { localProvider } from './local-provider';
import type { PaymentProvider } from './provider';
import { findStripeKeys, stripeClient } from './stripe/account';
import { stripeProvider } from './stripe/stripe-provider';

/** The ways to pay, the usual one first. The test card is never offered beside Stripe, or where anyone else can reach the shop. */
export async function offeredMethods(): Promise<PaymentMethod[]> {
  const { bankTransfer, testCard, stripeKeys } = await getPaymentSettings();
  const stripe = Boolean(stripeKeys && unseal(stripeKeys));
  const offered: [PaymentMethod, boolean][] = [
    ['stripe', stripe],
    ['bank-transfer', bankTransfer],
    ['test-card', testCard && !stripe && isLocalOnly()],
  ];
  return offered.flatMap(([method, isOn]) => (isOn ? method : []));
}

/** The card method that can pay an order's balance. The test card pays only for what was ordered with it. */
export function cardFor({ payment }: Order, offered: PaymentMethod[]): PaymentMethod | undefined {
  return offered.find((method) => method === (payment === 'test-card' ? payment : 'stripe'));
}

export async function providerOf(method: PaymentMethod): Promise<PaymentProvider> {
  if (method !== 'stripe') return localProvider;
  const keys = await findStripeKeys();
  if (!keys) throw new Error('The shop has no keys for Stripe.');
  return stripeProvider(stripeClient(keys));
}
