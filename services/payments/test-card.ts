import { paymentMethods, TEST_CARD } from '@/domain/orders/payment';
import { message } from '@/domain/shared/phrase';
import { isLocalOnly } from '@/infrastructure/environment';
import type { BuiltInMethod } from './built-in';
import { localProvider } from './local-provider';
import { stripeMethod } from './stripe/stripe-method';

/** It is never offered beside Stripe, or where anyone else can reach the shop. */
export const testCard: BuiltInMethod<object> = {
  code: TEST_CARD,
  name: paymentMethods[TEST_CARD],
  offer: { name: message('paymentMethod.testCard'), note: message('paymentMethod.forTryingThisDemo') },
  paid: 'online',
  findSettings: (stored) =>
    stored.testCard && !stripeMethod.findSettings(stored) && isLocalOnly() ? {} : undefined,
  provider: () => localProvider,
};
