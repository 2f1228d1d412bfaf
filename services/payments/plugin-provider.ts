import type { z } from 'zod';
import { buyerOrderUrl } from '@/domain/orders/order';
import type { OnlineMethod, PaymentProvider, ProviderCall } from '@/domain/payments/method';
import * as answers from '@/domain/plugins/answers';
import type { Call } from '@/domain/plugins/plugin';
import { absoluteUrl } from '@/infrastructure/environment';
import { callPlugin } from '../plugins/call-plugin';
import type { SetUp } from '../plugins/set-up';

export function providerCall(code: string, call: Call<unknown>): ProviderCall<unknown> {
  return {
    ...call,
    returnUrl: (order) => absoluteUrl(buyerOrderUrl(order, '/return')),
    notificationUrl: absoluteUrl(`/api/v1/webhooks/payments/${code}`),
  };
}

/** A plug-in's provider, with a time limit on each call and a check of each answer. It is given copies to read. */
export function pluginProvider(setUp: SetUp, method: OnlineMethod): PaymentProvider {
  const ask = <T>(answer: z.ZodType<T>, work: (provider: PaymentProvider) => unknown): Promise<T> =>
    callPlugin(setUp, answer, (call) => work(method.provider(providerCall(method.code, call))));
  const copy = structuredClone;
  return {
    start: (payment, order) => ask(answers.startedPayment, (own) => own.start(copy(payment), copy(order))),
    check: (payment) => ask(answers.paymentOutcome, (own) => own.check(copy(payment))),
    stop: (payment) => ask(answers.paymentOutcome, (own) => own.stop(copy(payment))),
    refund: (payment, pending) =>
      ask(answers.refundOutcomes, (own) => own.refund(copy(payment), copy(pending))),
    dispute: (payment) => ask(answers.disputeOutcome, (own) => own.dispute?.(copy(payment))),
  };
}
