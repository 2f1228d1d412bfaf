import { paymentMethods } from '@/domain/orders/payment';
import { stripeForm } from '@/domain/payments/forms';
import { message } from '@/domain/shared/phrase';
import type { BuiltInMethod } from '../built-in';
import { readStripeKeys, stripeClient, type StripeKeys } from './account';
import { recheckKey } from './permissions';
import { noteMissedEvent } from './problems';
import { stripeProvider } from './stripe-provider';
import { syncUnreportedDisputes, syncUnreportedRefunds } from './unreported';

export const stripeMethod: BuiltInMethod<StripeKeys> = {
  code: 'stripe',
  name: paymentMethods.stripe,
  offer: { name: message('paymentMethod.card'), note: message('paymentMethod.youPayOnStripesSecurePage') },
  paid: 'online',
  settings: stripeForm,
  findSettings: ({ stripeKeys }) => readStripeKeys(stripeKeys),
  whenOff: 'This was paid through Stripe, which is not connected. Connect it first.',
  provider: ({ settings }) => stripeProvider(stripeClient(settings)),
  onMissedPayment: ({ createdAt }) => noteMissedEvent('missesEvents', new Date(createdAt)),
  reconcile(keys, sync) {
    const stripe = stripeClient(keys);
    return [
      () => syncUnreportedRefunds(stripe, sync.refunds),
      () => syncUnreportedDisputes(stripe, sync.dispute),
      () => recheckKey(stripe),
    ];
  },
};
