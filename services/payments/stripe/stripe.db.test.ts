import { beforeEach, describe, expect, test } from 'vitest';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import { findDiscount } from '@/db/repositories/discounts/discounts';
import { amendOrder } from '@/db/repositories/orders/amend-order';
import { saveShop } from '@/db/repositories/settings/settings';
import { ledgerOf } from '@/domain/orders/ledger';
import {
  byCard,
  deliver,
  openCardShop,
  orderBoards,
  paidOrder,
  runJobLater,
  shopper,
  stripe,
} from '@/testing/card-shop';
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
import { accepted, refused } from '@/testing/samples';
import { newShopper } from '@/testing/shop';
import { checkOut } from '../../checkout/check-out';
import { giveUpPaying, payByCard } from '../pay';
import { syncOrder } from '../sync';

beforeEach(openCardShop);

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

  test('that Stripe refuses says why, in the shop’s own words', async () => {
    await offerCode({ value: 2490 });
    await setBasketCode(shopper, 'FIVE');
    await shopper.add('oak-board');
    expect(refused(await checkOut(shopper, byCard)).detail).toBe(
      'This amount is too small to pay by card. Please add to your order, or pay another way.',
    );
  });

  test('that is given up a moment after being made still counts', async () => {
    const order = await current(await orderBoards());
    stripe.act('pay');
    expect([accepted(await giveUpPaying(order)).order.status, await shopper.lines()]).toEqual(['paid', []]);
  });

  test('is closed when staff cancel the order, or record a transfer for it', async () => {
    await command(await orderBoards(), { command: 'cancel', reason: '', restock: true });
    const other = newShopper();
    const { status } = await markPaid((await orderBoards(1, other)).number);
    expect([status, stripe.sessions.map((each) => each.status), await other.lines()]).toEqual([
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
