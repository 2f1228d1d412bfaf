import Stripe from 'stripe';
import { limits } from '@/domain/limits';
import { orderUrl, type Order } from '@/domain/orders/order';
import type { Payment, PaymentOutcome, Refund, RefundOutcome, RefundStatus } from '@/domain/orders/payment';
import { fail, ok } from '@/domain/result';
import { absoluteUrl } from '../../settings';
import type { PaymentProvider } from '../provider';
import { fromStripeAmount, toStripeAmount } from './amounts';

/** Stripe understood the request and will never do it. Anything else may work another time. */
function isRefusal(error: unknown): error is Stripe.errors.StripeError {
  return (
    error instanceof Stripe.errors.StripeInvalidRequestError || error instanceof Stripe.errors.StripeCardError
  );
}

/** The same for every try, as a repeated idempotency key demands. One item, so that Stripe's total cannot differ from ours. */
function sessionFor(
  { id, amount, currency, createdAt }: Payment,
  order: Order,
): Stripe.Checkout.SessionCreateParams {
  const name = `Order ${order.number}`;
  const description = [...order.lines.map((line) => `${line.quantity} × ${line.name}`).join(', ')]
    .slice(0, 400)
    .join('');
  return {
    mode: 'payment',
    client_reference_id: id,
    customer_email: order.email || undefined,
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
    adaptive_pricing: { enabled: false },
    payment_intent_data: { description: name },
    expires_at: Math.floor(Date.parse(createdAt) / 1_000) + limits.paymentMinutes * 60,
    success_url: absoluteUrl(orderUrl(order, '/return')),
    cancel_url: absoluteUrl(orderUrl(order)),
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

const refundStatuses: Record<string, RefundStatus> = {
  succeeded: 'succeeded',
  failed: 'failed',
  canceled: 'failed',
};

function refundOutcome({
  id,
  metadata,
  status,
  amount,
  currency,
  failure_reason,
}: Stripe.Refund): RefundOutcome {
  return {
    id: metadata?.refund,
    reference: id,
    status: refundStatuses[status ?? ''] ?? 'pending',
    amount: fromStripeAmount(amount, currency.toUpperCase()),
    fault: failure_reason?.replaceAll('_', ' '),
  };
}

export function stripeProvider(stripe: Stripe): PaymentProvider {
  async function check({ reference }: Payment): Promise<PaymentOutcome> {
    try {
      return outcomeOf(
        await stripe.checkout.sessions.retrieve(reference ?? '', { expand: ['payment_intent'] }),
      );
    } catch (error) {
      // It was started with other keys, such as those of test mode.
      if (isRefusal(error) && error.statusCode === 404) return { status: 'expired' };
      throw error;
    }
  }

  async function send(
    { chargeReference, currency }: Payment,
    { id, amount }: Refund,
  ): Promise<RefundOutcome> {
    const params = {
      payment_intent: chargeReference ?? '',
      amount: toStripeAmount(amount, currency),
      metadata: { refund: id },
    };
    try {
      return refundOutcome(await stripe.refunds.create(params, { idempotencyKey: id }));
    } catch (error) {
      if (isRefusal(error)) return { id, amount, reference: null, status: 'failed', fault: error.message };
      throw error;
    }
  }

  return {
    check,
    async start(payment, order) {
      try {
        const { id, url } = await stripe.checkout.sessions.create(sessionFor(payment, order), {
          idempotencyKey: payment.id,
        });
        return ok({ reference: id, url });
      } catch (error) {
        if (isRefusal(error)) return fail('unavailable', `This cannot be paid by card: ${error.message}`);
        throw error;
      }
    },
    async stop(payment) {
      await stripe.checkout.sessions.expire(payment.reference ?? '').catch((error: unknown) => {
        if (!isRefusal(error)) throw error;
      });
      return check(payment);
    },
    async refund(payment, pending) {
      // Stripe forgets an idempotency key after a day, so what it already has is never sent again.
      const known = await stripe.refunds
        .list({ payment_intent: payment.chargeReference ?? '', limit: 100 })
        .autoPagingToArray({ limit: 10_000 })
        .catch((error: unknown) => {
          if (isRefusal(error)) return [];
          throw error;
        });
      const outcomes = known.toReversed().map(refundOutcome);
      for (const refund of pending)
        if (!outcomes.some(({ id }) => id === refund.id)) outcomes.push(await send(payment, refund));
      return outcomes;
    },
  };
}
