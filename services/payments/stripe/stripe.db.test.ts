import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { amendOrder } from '@/db/repositories/orders/amend-order';
import { findDiscount, setBasketCode } from '@/db/repositories/selling/discounts';
import { getShop, saveShop } from '@/db/repositories/shop/settings';
import { ledgerOf } from '@/domain/orders/ledger';
import { FakeStripe, stripeKeys } from '@/testing/fake-stripe';
import {
  boardsLeft,
  command,
  current,
  markPaid,
  offerCode,
  refund,
  staffOn,
  subjects,
} from '@/testing/orders';
import { accepted, checkout, refused } from '@/testing/samples';
import { newShopper, stockSamples } from '@/testing/shop';
import { offeredMethods } from '../methods';
import { checkOut, giveUpPaying, payByCard } from '../pay';
import { connectStripe, disconnectStripe, saveBankTransfer } from '../settings';
import { settleStragglers, syncOrder } from '../sync';
import { receiveStripeEvent } from './webhook';

const byCard = { ...checkout, payment: 'stripe', idempotencyKey: 'key' } as const;
let stripe: FakeStripe;
let shopper;

const deliver = ({ body, signature }) => receiveStripeEvent(Buffer.from(body), signature);

async function orderBoards(quantity = 1) {
  await shopper.add('oak-board', {}, quantity);
  return accepted(await checkOut(shopper, byCard)).order;
}

async function paidOrder() {
  const order = await orderBoards();
  await deliver(stripe.act('pay'));
  return order;
}

async function runJobLater() {
  await pool()`update payments set created_at = created_at - interval '3 minutes'`;
  await settleStragglers();
}

beforeEach(async () => {
  stripe = await new FakeStripe().start();
  vi.stubEnv('STRIPE_API_URL', stripe.url);
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await stockSamples();
  accepted(await connectStripe(stripeKeys));
  shopper = newShopper();
  return () => stripe.stop();
});

describe('a card payment', () => {
  test('heard of by the webhook and the browser together, and again later, is one payment and one mail', async () => {
    await shopper.add('oak-board');
    const [first, repeat] = (await Promise.all([checkOut(shopper, byCard), checkOut(shopper, byCard)])).map(
      accepted,
    );
    expect([repeat.paymentUrl, stripe.sessions.length, await subjects()]).toEqual([first.paymentUrl, 1, []]);

    const [event, order] = [stripe.act('pay'), await current(first.order)];
    await Promise.all([deliver(event), syncOrder(order), deliver(event)]);
    accepted(await deliver(event));

    expect(await current(order)).toMatchObject({
      status: 'paid',
      payments: [{ status: 'paid', amount: 2500 }],
      invoices: [{ number: 'INV-000001' }],
    });
    expect([await subjects(), await boardsLeft()]).toEqual([['Your order is confirmed'], 4]);
  });

  test('is not believed without a fresh, true signature, nor on the event’s word alone', async () => {
    const order = await orderBoards();
    const claim = { ...stripe.session, status: 'complete', payment_status: 'paid' };
    const event = stripe.event('checkout.session.completed', claim);
    const stale = stripe.event('checkout.session.completed', claim, Math.floor(Date.now() / 1000) - 600);
    for (const bad of [{ ...event, signature: null }, { ...event, body: `${event.body} ` }, stale])
      expect(refused(await deliver(bad)).code).toBe('forbidden');
    accepted(await deliver(event));
    accepted(
      await deliver(
        stripe.event('checkout.session.completed', { ...claim, client_reference_id: 'another shop’s' }),
      ),
    );
    expect((await current(order)).status).toBe('awaiting-payment');
  });

  test('by a delayed method holds the order until it clears, whatever order its events come in', async () => {
    const order = await orderBoards();
    const completed = stripe.act('pay-later');
    await deliver(completed);
    expect((await current(order)).status).toBe('awaiting-payment');
    await deliver(stripe.act('clear'));
    await deliver(completed);
    expect([(await current(order)).status, await subjects()]).toEqual([
      'paid',
      ['Your order', 'Your order is confirmed'],
    ]);
  });

  test('by a delayed method that bounces frees the stock and tells the shopper', async () => {
    await orderBoards();
    await deliver(stripe.act('pay-later'));
    stripe.act('bounce');
    await runJobLater();
    expect([await boardsLeft(), (await subjects()).at(-1)]).toEqual([
      5,
      'The payment for order did not go through',
    ]);
  });

  test('that expires gives back the stock, the code and the basket, once', async () => {
    await offerCode({ maxUses: 1 });
    await setBasketCode(shopper, 'FIVE');
    await shopper.add('cushion', { monogram: 'Zoë' });
    const order = await orderBoards(2);
    await shopper.add('oak-board');
    const event = stripe.act('expire');
    await Promise.all([deliver(event), deliver(event)]);

    expect([(await current(order)).status, await boardsLeft(), (await findDiscount(1)).uses]).toEqual([
      'expired',
      5,
      0,
    ]);
    expect(
      (await shopper.lines()).map(({ line, today }) => [line.quantity, today.selections.monogram]),
    ).toEqual([
      [3, undefined],
      [1, 'Zoë'],
    ]);
    expect(accepted(await checkOut(shopper, byCard)).order).toMatchObject({
      status: 'awaiting-payment',
      discountCode: 'FIVE',
    });
  });

  test('that arrives after its order expired and its stock was sold is kept and flagged', async () => {
    const order = await orderBoards(5);
    await deliver(stripe.act('expire'));
    const rival = newShopper();
    await rival.add('oak-board');
    const rivals = await rival.order();
    await deliver(stripe.act('pay'));

    const late = await current(order);
    expect([late.status, ledgerOf(late).balance, late.attention]).toEqual([
      'expired',
      -12_500,
      expect.stringContaining('A payment arrived'),
    ]);
    expect([refused(await command(order, { command: 'reopen' })).code, await boardsLeft()]).toEqual([
      'out-of-stock',
      4,
    ]);
    await command(rivals, { command: 'cancel', reason: '', restock: true });
    expect([accepted(await command(order, { command: 'reopen' })).status, await boardsLeft()]).toEqual([
      'paid',
      0,
    ]);
  });

  test.each([
    [{ amount_total: 2400 }, 'We asked for £25.00, but £24.00 was paid.'],
    [{ currency: 'eur' }, 'We asked for £25.00, but €25.00 was paid.'],
  ])('of %o does not pay the order', async (difference, attention) => {
    const order = await orderBoards();
    Object.assign(stripe.session, difference);
    await deliver(stripe.act('pay'));
    expect(await current(order)).toMatchObject({
      status: 'awaiting-payment',
      attention,
      payments: [{ status: 'paid' }],
    });
  });

  test.each([
    ['JPY', 2500],
    ['ISK', 250_000],
    ['KWD', 2500],
    ['MGA', 25],
  ])('in %s asks Stripe for %i', async (currency, amount) => {
    await saveShop({ currency });
    expect([await current(await paidOrder()), stripe.session.amount_total]).toMatchObject([
      { status: 'paid', attention: '' },
      amount,
    ]);
  });

  test('whose webhook never comes is settled by the job, once Stripe is back', async () => {
    const order = await orderBoards();
    const event = stripe.act('pay');
    stripe.mood = 'down';
    await expect(deliver(event)).rejects.toThrow();
    await runJobLater();
    expect((await current(order)).status).toBe('awaiting-payment');
    stripe.mood = 'up';
    await runJobLater();
    expect((await current(order)).status).toBe('paid');
  });

  test('that cannot start leaves the basket and stock as they were, and can be tried again', async () => {
    await shopper.add('oak-board', { engraving: 'Ada' });
    stripe.mood = 'down';
    expect(refused(await checkOut(shopper, byCard)).detail).toContain(
      'We cannot take cards at the moment, and nothing has been charged.',
    );
    expect([await boardsLeft(), (await shopper.line()).today.selections.engraving]).toEqual([5, 'Ada']);
    stripe.mood = 'up';
    expect(accepted(await checkOut(shopper, byCard)).paymentUrl).toBe(stripe.session.url);
  });

  test('that Stripe refuses says why', async () => {
    await offerCode({ value: 2490 });
    await setBasketCode(shopper, 'FIVE');
    await shopper.add('oak-board');
    expect(refused(await checkOut(shopper, byCard)).detail).toBe(
      'This cannot be paid by card: The total must be at least £0.30',
    );
  });

  test('that is given up a moment after being made still counts', async () => {
    const order = await current(await orderBoards());
    stripe.act('pay');
    expect([accepted(await giveUpPaying(order)).order.status, await shopper.lines()]).toEqual(['paid', []]);
  });

  test('is closed when staff cancel the order, or record a transfer for it', async () => {
    await command(await orderBoards(), { command: 'cancel', reason: '', restock: true });
    shopper = newShopper();
    const { status } = await markPaid((await orderBoards()).number);
    expect([status, stripe.sessions.map((each) => each.status), await shopper.lines()]).toEqual([
      'paid',
      ['expired', 'expired'],
      [],
    ]);
  });

  test('can pay for a correction, and a refund then spans both payments', async () => {
    const order = await paidOrder();
    const amended = accepted(
      await amendOrder(await staffOn(order), {
        lineId: order.lines[0].id,
        options: { engraving: 'Ada' },
        keepPrice: false,
      }),
    );
    accepted(await payByCard(amended));
    await deliver(stripe.act('pay'));
    expect(accepted(await refund(order, 2800)).status).toBe('refunded');
    expect(stripe.refunds.map(({ amount }) => amount)).toEqual([2500, 300]);
  });
});

describe('a refund', () => {
  test('in part and then of the rest makes two credit notes, and its webhooks change nothing', async () => {
    const order = await paidOrder();
    expect(accepted(await refund(order, 1000)).status).toBe('paid');
    expect(refused(await refund(order, 1501)).detail).toBe('At most £15.00 can be refunded.');
    accepted(await refund(order, 1500));
    for (const each of stripe.refunds) await deliver(stripe.event('refund.updated', each));

    const { status, invoices } = await current(order);
    expect([status, invoices.map(({ number }) => number), await boardsLeft()]).toEqual([
      'refunded',
      ['INV-000001', 'CN-000001', 'CN-000002'],
      5,
    ]);
    expect(await subjects()).toEqual([
      'Your order is confirmed',
      'A refund for your order',
      'A refund for your order',
    ]);
  });

  test.each(['down', 'deaf'] as const)('while Stripe is %s waits, and is made exactly once', async (mood) => {
    const order = await paidOrder();
    stripe.mood = mood;
    expect(ledgerOf(accepted(await refund(order, 1000)))).toMatchObject({ refunded: 0, refundable: 1500 });
    stripe.mood = 'up';
    await Promise.all([settleStragglers(), settleStragglers()]);
    expect([ledgerOf(await current(order)).refunded, stripe.refunds.length]).toEqual([1000, 1]);
  });

  test('that the bank sends back is flagged, and can be made again without a second credit note', async () => {
    const order = await paidOrder();
    await refund(order, 1000);
    await deliver(
      stripe.event(
        'refund.failed',
        Object.assign(stripe.refunds[0], { status: 'failed', failure_reason: 'lost_or_stolen_card' }),
      ),
    );
    const failed = await current(order);
    expect([failed.attention, ledgerOf(failed).balance]).toEqual([
      'A refund of £10.00 failed: lost or stolen card',
      -1000,
    ]);
    const again = accepted(await refund(order, 1000));
    expect([ledgerOf(again).balance, again.invoices.length]).toEqual([0, 2]);
  });

  test('made in Stripe’s dashboard is recorded once', async () => {
    const order = await paidOrder();
    const event = stripe.event('refund.created', stripe.refund(700));
    await Promise.all([deliver(event), deliver(event)]);
    expect((await current(order)).refunds).toMatchObject([{ amount: 700, status: 'succeeded' }]);
  });
});

describe('the ways to pay', () => {
  test('a payment in Stripe’s test mode uses none of the shop’s invoice numbers', async () => {
    stripe.livemode = false;
    expect((await current(await paidOrder())).invoices[0].number).toBe('TEST-INV-000001');
  });

  test('Stripe cannot be disconnected under a payment, and no refund waits for it once it is', async () => {
    const order = await orderBoards();
    expect(refused(await disconnectStripe()).code).toBe('conflict');
    await deliver(stripe.act('pay'));
    accepted(await disconnectStripe());
    expect(refused(await refund(order, 100)).detail).toContain('not connected');
  });

  test('a payment that new keys cannot see lapses', async () => {
    await orderBoards();
    stripe.sessions.length = 0;
    await runJobLater();
    expect(await boardsLeft()).toBe(5);
  });

  test('keys are checked with Stripe, and are not readable in the database', async () => {
    expect(refused(await connectStripe({ ...stripeKeys, secretKey: 'sk_test_wrong' })).field).toBe(
      'secretKey',
    );
    expect(await offeredMethods()).toEqual(['stripe', 'bank-transfer']);
    expect(JSON.stringify(await pool()`select * from provider_keys`)).not.toContain('loopback');
  });

  test('the test card is offered only by a demo that nobody else can reach, and real details end it', async () => {
    await pool()`delete from provider_keys`;
    await shopper.add('cushion');
    expect(refused(await checkOut(shopper, { ...checkout, payment: 'test-card' })).field).toBe('payment');
    await saveShop({ testCard: true });
    expect(await offeredMethods()).toEqual(['bank-transfer', 'test-card']);
    for (const [name, value] of [
      ['SITE_URL', 'https://shop.example'],
      ['HOST', '0.0.0.0'],
    ]) {
      vi.stubEnv(name, value);
      expect(await offeredMethods()).toEqual(['bank-transfer']);
      vi.stubEnv(name, '');
    }
    accepted(await saveBankTransfer({ bankTransfer: true, bankDetails: 'Ours' }));
    expect((await getShop()).testCard).toBe(false);
    expect(refused(await saveBankTransfer({ bankTransfer: false, bankDetails: '' })).code).toBe('conflict');
  });
});
