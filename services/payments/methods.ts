import { getPaymentSettings } from '@/db/repositories/payments/provider-keys';
import type { Order } from '@/domain/orders/order';
import { paymentMethods, TEST_CARD, type PaymentMethod } from '@/domain/orders/payment';
import { isManual, paymentTermsOf } from '@/domain/orders/payment-terms';
import type { PaymentMethodPlugin, PaymentOffer } from '@/domain/payments/method';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import { installed } from '../plugins/installed';
import { listSetUp, type SetUp } from '../plugins/set-up';
import { bankTransfer } from './bank-transfer';
import type { BuiltInMethod } from './built-in';
import { localProvider } from './local-provider';
import { pluginProvider, providerCall } from './plugin-provider';
import type { PaymentProvider } from './provider';
import { stripeMethod } from './stripe/stripe-method';
import { testCard } from './test-card';

/** In the order that they are offered, which is before any plug-in's. */
export const builtInMethods: BuiltInMethod[] = [stripeMethod, bankTransfer, testCard];

/** A payment's method has been disconnected or removed. The message tells staff what to do. */
export class MethodMissing extends Error {}

export function listPluginMethods(): Promise<SetUp<PaymentMethodPlugin>[]> {
  return listSetUp('payment', installed().paymentMethods);
}

export function isKnownMethod(method: PaymentMethod): boolean {
  return (
    Object.hasOwn(paymentMethods, method) || installed().paymentMethods.some(({ code }) => code === method)
  );
}

/** The ways to pay, the usual one first. */
export async function offeredMethods(): Promise<PaymentMethod[]> {
  const [stored, plugins] = await Promise.all([getPaymentSettings(), listPluginMethods()]);
  return [
    ...builtInMethods.filter((method) => method.findSettings(stored)),
    ...plugins.flatMap((each) => (each.stored.enabled ? each.plugin : [])),
  ].map(({ code }) => code);
}

export function describeOffer(code: PaymentMethod, t: Translator = english()): PaymentOffer {
  const builtIn = builtInMethods.find((each) => each.code === code);
  if (builtIn)
    return { code, name: t.say(builtIn.offer.name), paid: builtIn.paid, note: t.say(builtIn.offer.note) };
  const method = installed().paymentMethods.find((each) => each.code === code);
  const { name, paid } = method ?? paymentTermsOf({ payment: code });
  return { code, name, paid, note: method?.note };
}

/** The online method that can pay an order's balance: its own, or else Stripe. A test order stays a test. */
export function cardFor(order: Order, offered: PaymentMethod[]): PaymentMethod | undefined {
  const own = isManual(order) ? undefined : order.payment;
  const candidates = own === TEST_CARD ? [own] : [own, stripeMethod.code];
  return candidates.find((method) => method && offered.includes(method)) ?? undefined;
}

/** A plug-in that has been switched off still settles and refunds the payments that it took. */
export async function providerOf(method: PaymentMethod): Promise<PaymentProvider> {
  const builtIn = builtInMethods.find(({ code }) => code === method);
  if (builtIn?.paid === 'online' && builtIn.whenOff) {
    const settings = builtIn.findSettings(await getPaymentSettings());
    if (!settings) throw new MethodMissing(builtIn.whenOff);
    return builtIn.provider(providerCall(method, { settings, signal: new AbortController().signal }));
  }
  if (Object.hasOwn(paymentMethods, method)) return localProvider;
  const found = (await listPluginMethods()).find(({ plugin }) => plugin.code === method);
  if (found?.plugin.paid === 'online') return pluginProvider(found, found.plugin);
  throw new MethodMissing(
    `This was paid through the plug-in “${method}”, which is not installed or not set up. Put it back first.`,
  );
}

/** Staff refund a manual payment themselves, so that needs nothing of its plug-in. */
export async function refunderOf(order: Order, method: PaymentMethod): Promise<PaymentProvider> {
  return isManual(order, method) ? localProvider : providerOf(method);
}

/** For each of an order's methods that cannot send a refund now, the reason. */
export async function findMissingMethods(order: Order): Promise<Map<PaymentMethod, string>> {
  const missing = new Map<PaymentMethod, string>();
  for (const { method } of order.payments)
    await refunderOf(order, method).catch((error: unknown) => {
      if (!(error instanceof MethodMissing)) throw error;
      missing.set(method, error.message);
    });
  return missing;
}
