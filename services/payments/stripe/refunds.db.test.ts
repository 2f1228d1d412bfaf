import { beforeEach, describe, expect, test } from 'vitest';
import { ledgerOf } from '@/domain/orders/ledger';
import { deliver, openCardShop, paidOrder, stripe } from '@/testing/card-shop';
import { boardsLeft, current, refund, subjects } from '@/testing/orders';
import { accepted, refused } from '@/testing/samples';
import { reconcilePayments } from '../sync';

beforeEach(openCardShop);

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
    await Promise.all([reconcilePayments(), reconcilePayments()]);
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
