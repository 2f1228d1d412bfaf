import type Stripe from 'stripe';
import { saveHealth } from '@/db/repositories/payments/provider-health';
import { translatorFor } from '@/db/repositories/words/translators';
import { asBuyerSaw } from '@/domain/orders/as-buyer-saw';
import { buyerOrderUrl, type Order } from '@/domain/orders/order';
import type { Payment, PaymentOutcome } from '@/domain/orders/payment';
import { asciiEmail } from '@/domain/shared/email';
import { limits } from '@/domain/shared/limits';
import { ok } from '@/domain/shared/result';
import type { Translator } from '@/domain/words/translator';
import { absoluteUrl } from '@/infrastructure/environment';
import type { PaymentProvider } from '../provider';
import { fromStripeAmount, toStripeAmount } from './amounts';
import { checkDispute } from './disputes';
import { ignoreRefusal, isRefusal, KeyRefused } from './errors';
import { stripeLocaleOf } from './locales';
import { withPermission } from './permissions';
import { sendRefunds } from './refunds';
import { reportRefusedCheckout } from './refused-checkout';

/**
 * These must be the same on every retry, because the idempotency key is. There is one line item, so that Stripe's
 * total cannot differ from ours.
 */
function sessionFor(
  { id, amount, currency, createdAt }: Payment,
  order: Order,
  t: Translator,
): Stripe.Checkout.SessionCreateParams {
  const name = t('order.orderNumber', { number: order.number });
  const description = [
    ...asBuyerSaw(order)
      .lines.map((line) => `${line.quantity} × ${line.name}`)
      .join(', '),
  ]
    .slice(0, 400)
    .join('');
  return {
    mode: 'payment',
    locale: stripeLocaleOf(order),
    client_reference_id: id,
    customer_email: asciiEmail(order.email) || undefined,
    line_items: [
      {
        quantity: 1,
        price_data: {
          currency: currency.toLowerCase(),
          unit_amount: toStripeAmount(amount, currency),
          product_data: { name, description },
        },
      },
    ],
    // Some accounts have this on by default. It would make Stripe the seller, with its own tax on top of our total.
    managed_payments: { enabled: false },
    adaptive_pricing: { enabled: false },
    payment_intent_data: { description: name },
    expires_at: Math.floor(Date.parse(createdAt) / 1_000) + limits.paymentMinutes * 60,
    success_url: absoluteUrl(buyerOrderUrl(order, '/return')),
    cancel_url: absoluteUrl(buyerOrderUrl(order)),
  };
}

function outcomeOf({
  status,
  payment_status,
  payment_intent,
  amount_total,
  currency,
  livemode,
}: Stripe.Checkout.Session): PaymentOutcome {
  const intent = typeof payment_intent === 'object' ? payment_intent : null;
  if (payment_status === 'paid') {
    const code = (currency ?? '').toUpperCase();
    return {
      status: 'paid',
      amount: fromStripeAmount(amount_total ?? 0, code),
      currency: code,
      chargeReference: intent?.id,
      isTest: !livemode,
    };
  }
  if (status !== 'complete') return { status: status === 'expired' ? 'expired' : 'open' };
  // A delayed method completes the session unpaid, and only its payment intent shows that it has since failed.
  return {
    status:
      intent?.status === 'requires_payment_method' || intent?.status === 'canceled' ? 'failed' : 'processing',
  };
}

export function stripeProvider(stripe: Stripe): PaymentProvider {
  async function check({ reference }: Payment): Promise<PaymentOutcome> {
    try {
      const request = stripe.checkout.sessions.retrieve(reference ?? '', { expand: ['payment_intent'] });
      return outcomeOf(await withPermission('Checkout Sessions: Write', request));
    } catch (error) {
      // It was started with other keys, such as those of test mode.
      if (isRefusal(error) && error.statusCode === 404) return { status: 'expired' };
      throw error;
    }
  }

  return {
    check,
    async start(payment, order) {
      const t = await translatorFor(order, order.language);
      try {
        const request = stripe.checkout.sessions.create(sessionFor(payment, order, t), {
          idempotencyKey: payment.id,
        });
        const { id, url } = await withPermission('Checkout Sessions: Write', request);
        await saveHealth('stripe', { checkoutProblem: null });
        return ok({ reference: id, url });
      } catch (error) {
        if (error instanceof KeyRefused) return reportRefusedCheckout(order, error.cause as Error);
        if (isRefusal(error)) return reportRefusedCheckout(order, error);
        throw error;
      }
    },
    async stop(payment) {
      const request = stripe.checkout.sessions.expire(payment.reference ?? '');
      await withPermission('Checkout Sessions: Write', request).catch(ignoreRefusal);
      return check(payment);
    },
    refund: (payment, pending) => sendRefunds(stripe, payment, pending),
    dispute: (payment) => checkDispute(stripe, payment),
  };
}
