import { paymentMethods, TEST_CARD } from '@/domain/orders/payment';
import { isLocalOnly } from '@/infrastructure/environment';
import type { BuiltInMethod } from './built-in';
import { localProvider } from './local-provider';
import { stripeMethod } from './stripe/stripe-method';

/** It is never offered beside Stripe, or where anyone else can reach the shop. */
export const testCard: BuiltInMethod<object> = {
  code: TEST_CARD,
  name: paymentMethods[TEST_CARD],
  note: 'For trying this demo. No card is asked for, and no money moves.',
  paid: 'online',
  findSettings: (stored) =>
    stored.testCard && !stripeMethod.findSettings(stored) && isLocalOnly() ? {} : undefined,
  provider: () => localProvider,
};
