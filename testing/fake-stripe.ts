import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import {
  invalid,
  listOf,
  missingPermission,
  newId,
  now,
  refusal,
  refuseAmount,
  type Answer,
} from './fake-stripe-answers';

export const stripeKeys = { secretKey: 'sk_test_loopback', webhookSecret: 'whsec_loopback' };

/** The part of Stripe's API that the shop uses, on loopback, as its reference describes it: Checkout Sessions, Refunds, Disputes and events. */
export class FakeStripe {
  url = '';
  readonly sessions = [] as ReturnType<FakeStripe['newSession']>[];
  readonly refunds = [] as {
    id: string;
    status: string;
    amount: number;
    payment_intent: string;
    created: number;
    failure_reason?: string;
  }[];
  readonly disputes = [] as ReturnType<FakeStripe['newDispute']>[];
  /** The permissions that the key lacks, such as `rak_charge_write`. */
  denied: string[] = [];
  isKeyRevoked = false;
  /** Why the account can take no payments, if it cannot. */
  accountFault?: string;
  /** `down` answers 503 to everything. `deaf` does the work, and then drops the connection. */
  mood: 'up' | 'down' | 'deaf' = 'up';
  livemode = true;
  /** What a new refund starts as. */
  refundStatus = 'succeeded';
  /** Where the payment page sends its event, if anywhere. */
  webhookUrl?: string;
  private readonly answered = new Map<string, { body: string; answer: Answer }>();

  private readonly server = createServer(async (request, response) => {
    const url = new URL(request.url!, this.url);
    if (url.pathname.startsWith('/pay/')) {
      const [status, headers, body] = await this.paymentPage(url.pathname.slice(5), request.method!);
      return response.writeHead(status, headers).end(body);
    }
    const [status, body] =
      this.mood === 'down'
        ? refusal('Unavailable', 503, 'api_error')
        : this.answer(request, url, await text(request));
    if (this.mood === 'deaf' && request.method === 'POST') return response.destroy();
    response
      .writeHead(status, { 'Content-Type': 'application/json', 'Stripe-Should-Retry': 'false' })
      .end(JSON.stringify(body));
  });

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return this;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  get session() {
    return this.sessions.at(-1)!;
  }

  /** What the shopper, their bank or the clock does to a session. Gives the event that Stripe would send. */
  act(outcome: 'pay' | 'pay-later' | 'clear' | 'bounce' | 'expire', session = this.session) {
    const [type, status, paymentStatus, intentStatus] = {
      pay: ['completed', 'complete', 'paid', 'succeeded'],
      'pay-later': ['completed', 'complete', 'unpaid', 'processing'],
      clear: ['async_payment_succeeded', 'complete', 'paid', 'succeeded'],
      bounce: ['async_payment_failed', 'complete', 'unpaid', 'requires_payment_method'],
      expire: ['expired', 'expired', 'unpaid'],
    }[outcome];
    Object.assign(session, { status, payment_status: paymentStatus, url: null });
    if (intentStatus)
      session.payment_intent = { id: session.payment_intent?.id ?? newId('pi'), status: intentStatus };
    return this.event(`checkout.session.${type}`, {
      ...session,
      payment_intent: session.payment_intent?.id ?? null,
    });
  }

  event(type: string, object: object, signedAt = now()) {
    const body = JSON.stringify({
      id: newId('evt'),
      object: 'event',
      type,
      created: signedAt,
      data: { object },
    });
    const digest = createHmac('sha256', stripeKeys.webhookSecret).update(`${signedAt}.${body}`).digest('hex');
    return { body, signature: `t=${signedAt},v1=${digest}` };
  }

  refund(amount: number, { payment_intent, currency } = this.session, metadata = {}) {
    const refund = {
      id: newId('re'),
      object: 'refund',
      status: this.refundStatus,
      amount,
      currency,
      payment_intent: payment_intent!.id,
      metadata,
      created: now(),
    };
    this.refunds.push(refund);
    return refund;
  }

  /** The shopper complains to their bank. */
  dispute(status = 'needs_response', session = this.session) {
    const dispute = this.newDispute(status, session);
    this.disputes.push(dispute);
    return dispute;
  }

  private newDispute(status: string, { payment_intent, amount_total, currency }: FakeStripe['session']) {
    return {
      id: newId('du'),
      object: 'dispute',
      status,
      reason: 'product_not_received',
      amount: amount_total,
      currency,
      payment_intent: payment_intent!.id,
      balance_transactions: [] as { amount: number }[],
      created: now(),
    };
  }

  private async paymentPage(id: string, method: string): Promise<[number, Record<string, string>, string?]> {
    const session = this.sessions.find((each) => each.id === id)!;
    if (method === 'GET')
      return [
        200,
        { 'Content-Type': 'text/html' },
        `<title>Fake Stripe</title><form method="post"><button>Pay ${session.amount_total}</button></form>`,
      ];
    const { body, signature } = this.act('pay', session);
    if (this.webhookUrl)
      await fetch(this.webhookUrl, { method: 'POST', body, headers: { 'Stripe-Signature': signature } });
    return [303, { Location: session.success_url }];
  }

  private answer({ method, headers }: IncomingMessage, url: URL, body: string): Answer {
    if (this.isKeyRevoked || headers.authorization !== `Bearer ${stripeKeys.secretKey}`)
      return refusal('Invalid API Key provided', 401);
    const forbidden = missingPermission(method!, url, this.denied);
    if (forbidden) return forbidden;
    if (method === 'GET') return this.read(url);
    const key = String(headers['idempotency-key']);
    const first = this.answered.get(key) ?? {
      body,
      answer: structuredClone(this.write(url, new URLSearchParams(body))),
    };
    this.answered.set(key, first);
    return first.body === body
      ? first.answer
      : refusal('That key was used with other parameters', 400, 'idempotency_error');
  }

  private read({ pathname, searchParams }: URL): Answer {
    if (pathname === '/v1/refunds') return listOf(this.refunds, searchParams);
    if (pathname === '/v1/disputes') return listOf(this.disputes, searchParams);
    if (['/v1/checkout/sessions', '/v1/payment_intents'].includes(pathname)) return listOf([], searchParams);
    const session = this.sessions.find(({ id }) => pathname === `/v1/checkout/sessions/${id}`);
    if (!session) return refusal('No such checkout.session', 404);
    const expands = searchParams.get('expand[0]') === 'payment_intent';
    return [200, expands ? session : { ...session, payment_intent: session.payment_intent?.id ?? null }];
  }

  private newSession(form: URLSearchParams) {
    const id = newId('cs_test');
    return {
      id,
      object: 'checkout.session',
      status: 'open',
      livemode: this.livemode,
      payment_status: 'unpaid',
      payment_intent: null as { id: string; status: string } | null,
      amount_total:
        Number(form.get('line_items[0][price_data][unit_amount]')) *
        Number(form.get('line_items[0][quantity]')),
      currency: form.get('line_items[0][price_data][currency]')!,
      client_reference_id: form.get('client_reference_id'),
      success_url: form.get('success_url')!,
      expires_at: Number(form.get('expires_at')),
      url: `${this.url}/pay/${id}`,
    };
  }

  private write({ pathname }: URL, form: URLSearchParams): Answer {
    if (pathname === '/v1/checkout/sessions') {
      if (!form.has('mode')) return invalid('parameter_missing', 'Missing required param: mode.');
      if (this.accountFault) return refusal(this.accountFault);
      // As on an account that has Managed Payments on by default.
      if (form.get('managed_payments[enabled]') !== 'false')
        return refusal('Managed Payments is on for this account, and needs a tax code on every product');
      const session = this.newSession(form);
      const minutes = (session.expires_at - now()) / 60;
      if (minutes < 30 || minutes > 24 * 60)
        return refusal('expires_at must be from 30 minutes to 24 hours ahead');
      const badAmount = refuseAmount(session.amount_total, session.currency);
      if (badAmount) return badAmount;
      if (session.currency === 'gbp' && session.amount_total < 30)
        return invalid('amount_too_small', 'The total must be at least £0.30');
      if (session.amount_total > 99_999_999) return invalid('amount_too_large', 'The total is too large');
      this.sessions.push(session);
      return [200, session];
    }
    if (pathname === '/v1/refunds') {
      if (!form.has('payment_intent')) return refusal('One of payment_intent or charge is required');
      const isChargedBack = this.disputes.some(
        ({ payment_intent, status }) =>
          payment_intent === form.get('payment_intent') && !/^(won|warning_)/.test(status),
      );
      if (isChargedBack) return invalid('charge_disputed', 'The charge has been charged back');
      const session = this.sessions.find((each) => each.payment_intent?.id === form.get('payment_intent'));
      const earlier = this.refunds.filter(
        (each) => each.payment_intent === form.get('payment_intent') && each.status !== 'failed',
      );
      const amount = Number(form.get('amount'));
      if (!session || earlier.reduce((sum, each) => sum + each.amount, amount) > session.amount_total)
        return refusal('The refund is more than what is left of the charge');
      const badAmount = refuseAmount(amount, session.currency);
      if (badAmount) return badAmount;
      return [200, this.refund(amount, session, { refund: form.get('metadata[refund]') })];
    }
    const session = this.sessions.find(({ id }) => pathname === `/v1/checkout/sessions/${id}/expire`);
    if (session?.status !== 'open') return refusal('Only an open session can be expired');
    this.act('expire', session);
    return [200, session];
  }
}
