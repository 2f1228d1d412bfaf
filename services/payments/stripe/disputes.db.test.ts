import { beforeEach, expect, test } from 'vitest';
import { deliver, openCardShop, paidOrder, stripe } from '@/testing/card-shop';
import { command, current, refund } from '@/testing/orders';
import { accepted, refused } from '@/testing/samples';
import { reconcilePayments } from '../sync';
import { listStripeProblems } from './problems';

const disputeOf = async (order) => (await current(order)).payments[0].dispute;
const announce = (dispute) => deliver(stripe.event('charge.dispute.updated', dispute));

beforeEach(openCardShop);

test('a dispute flags and holds its order until it is won, whatever order its events come in', async () => {
  const order = await paidOrder();
  const dispute = stripe.dispute();
  const created = stripe.event('charge.dispute.created', dispute);
  await Promise.all([deliver(created), deliver(created)]);
  expect((await current(order)).attention).toBe(
    'The shopper disputes £25.00 of their payment (product not received). The order is on hold. Answer the dispute in Stripe’s dashboard.',
  );
  expect(refused(await command(order, { command: 'produce' })).detail).toContain('on hold');
  expect(refused(await refund(order, 100)).detail).toContain('on hold');

  dispute.status = 'won';
  await deliver(stripe.event('charge.dispute.closed', dispute));
  await deliver(created);
  await reconcilePayments();
  expect([(await current(order)).attention, await listStripeProblems()]).toEqual([
    'The dispute over £25.00 was won, and the order is no longer on hold.',
    [],
  ]);
  accepted(await command(order, { command: 'produce' }));
});

test('the job follows a dispute for an endpoint that lacks its events, and says which to add', async () => {
  const order = await paidOrder();
  const dispute = stripe.dispute();
  await reconcilePayments();
  expect(await disputeOf(order)).toBe('open');

  dispute.status = 'lost';
  await reconcilePayments();
  const lost = await current(order);
  expect(lost.attention).toBe(
    'The dispute over £25.00 was lost, and the bank has returned that money to the shopper.',
  );
  await reconcilePayments();
  expect((await current(order)).revision).toBe(lost.revision);

  await paidOrder();
  expect(await listStripeProblems()).toEqual([expect.stringContaining('charge.dispute.created')]);
  await announce(dispute);
  expect(await listStripeProblems()).toEqual([]);
});

test('each of Stripe’s statuses is open, won or lost, and a decision can be reversed', async () => {
  const order = await paidOrder();
  const dispute = stripe.dispute();
  for (const [status, expected] of [
    ['warning_needs_response', 'open'],
    ['warning_closed', 'won'],
    ['under_review', 'open'],
    ['lost', 'lost'],
    ['appeal_under_review', 'open'],
    ['prevented', 'won'],
  ]) {
    await announce(Object.assign(dispute, { status }));
    expect([status, await disputeOf(order)]).toEqual([status, expected]);
  }
  await announce(Object.assign(dispute, { balance_transactions: [{ amount: -2500 }] }));
  expect(await disputeOf(order)).toBe('lost');
});

test('an order with two disputes is held until both are decided', async () => {
  const order = await paidOrder();
  const first = stripe.dispute();
  await announce(stripe.dispute('won'));
  expect(await disputeOf(order)).toBe('open');
  await announce(Object.assign(first, { status: 'lost' }));
  expect(await disputeOf(order)).toBe('lost');
});

test('a dispute that was already won when the shop heard of it flags nothing', async () => {
  const order = await paidOrder();
  stripe.dispute('won');
  await reconcilePayments();
  expect(await current(order)).toMatchObject({ attention: '', payments: [{ dispute: 'won' }] });
});
