import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import { listOrderEvents } from '@/db/repositories/orders/search-orders';
import { getDashboard } from '@/db/repositories/reports/dashboard';
import { saveShop } from '@/db/repositories/settings/settings';
import { invoicedTotal } from '@/domain/orders/invoices';
import { ledgerOf, unsentValue } from '@/domain/orders/ledger';
import { neverSent } from '@/domain/orders/order';
import { sumOf } from '@/domain/shared/money';
import { SEEDED } from '@/testing/arbitraries';
import {
  amend,
  boardsLeft,
  cancel,
  chargeTax,
  command,
  current,
  markPaid,
  offerCode,
  orderOf,
  refund,
  sentMail,
  ship,
  staffOn,
  subjects,
} from '@/testing/orders';
import { accepted, address, refused } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { runOrderCommand } from './run-command';

beforeEach(stockSamples);

test('an order goes through production to two parcels, with a history and mail that has every customisation', async () => {
  const order = await orderOf('oak-board', { engraving: 'Ada' }, 3);
  const [{ id }] = order.lines;
  expect(refused(await ship(order, { [id]: 1 })).detail).toBe(
    'An order that is awaiting payment cannot become part shipped.',
  );
  await markPaid(order.number);
  accepted(await command(order, { command: 'produce' }));
  expect(accepted(await ship(order, { [id]: 1 })).status).toBe('part-shipped');
  expect(refused(await ship(order, { [id]: 3 })).detail).toBe('Only 2 left to send.');
  expect(refused(await command(order, cancel)).code).toBe('conflict');
  expect(accepted(await ship(order, { [id]: 2 })).status).toBe('shipped');
  accepted(await refund(order, 100));

  expect(
    (await listOrderEvents(order.id)).map(({ summary, by }) => [summary, Boolean(by)]).reverse(),
  ).toEqual([
    ['Placed', false],
    ['Bank transfer of £84.00 received', true],
    ['Started production', true],
    ['Shipped 1 × Oak board', true],
    ['Shipped 2 × Oak board', true],
    ['Asked for a refund of £1.00', true],
    ['Refunded £1.00', false],
  ]);
  expect((await sentMail()).map((mail) => /Engraving: Ada/.test(JSON.stringify(mail)))).toEqual(
    Array(5).fill(true),
  );
});

test('cancelling a paid order restocks it, credits it and leaves its money owed', async () => {
  const order = await markPaid((await orderOf('oak-board', {}, 2)).number);
  const cancelled = accepted(await command(order, cancel));
  expect([await boardsLeft(), ledgerOf(cancelled).balance, (await getDashboard()).work.owed]).toEqual([
    5, -5000, 1,
  ]);
  const refunded = accepted(await refund(order, 5000));
  expect([
    refunded.status,
    refunded.invoices.length,
    await boardsLeft(),
    (await getDashboard()).work.owed,
  ]).toEqual(['refunded', 2, 5, 0]);
});

test('a refund sent twice from one screen is made once', async () => {
  const order = await markPaid((await orderOf('cushion')).number);
  const staff = await staffOn(order);
  await Promise.all(
    [1, 2].map(() => runOrderCommand(staff, { command: 'refund', amount: 1000, reason: '' })),
  );
  expect(ledgerOf(await current(order)).refunded).toBe(1000);
});

test('a transfer above the balance must be confirmed, and one recorded by mistake can be taken back', async () => {
  const order = await orderOf('cushion');
  expect(refused(await command(order, { command: 'transfer', amount: 400_000 })).detail).toContain(
    'more than the £40.00 that is due',
  );
  const { payments } = accepted(
    await command(order, { command: 'transfer', amount: 400_000, overpaid: true }),
  );
  const voided = accepted(await command(order, { command: 'void', paymentId: payments[0].id }));
  expect([voided.status, voided.attention, ledgerOf(voided).balance]).toEqual(['awaiting-payment', '', 4000]);
  expect(await markPaid(order.number)).toMatchObject({
    status: 'paid',
    invoices: [{ number: 'INV-000001' }],
  });
});

test('a bank’s fee can be written off, and a remainder that will never be sent can be ended', async () => {
  const order = await orderOf('oak-board', {}, 3);
  await command(order, { command: 'transfer', amount: 7400 });
  const paid = accepted(await command(order, { command: 'write-off' }));
  expect([paid.status, ledgerOf(paid).balance, invoicedTotal(paid.invoices)]).toEqual(['paid', 0, 7400]);
  const { shipments } = accepted(await ship(order, { [order.lines[0].id]: 1 }));
  expect([
    accepted(await command(order, { command: 'finish', restock: true })).status,
    await boardsLeft(),
  ]).toEqual(['shipped', 4]);
  const tracked = await command(order, {
    command: 'track',
    shipmentId: shipments[0].id,
    carrier: '',
    tracking: 'ZZ9',
    trackingUrl: '',
  });
  expect(accepted(tracked).shipments[0].tracking).toBe('ZZ9');
});

test('ending an order early takes what is unsent off its bill once, and tells the shopper', async () => {
  const order = await orderOf('oak-board', {}, 3);
  await command(order, { command: 'transfer', amount: 7500 });
  await ship(order, { [order.lines[0].id]: 1 });
  const refunded = accepted(await command(order, { command: 'refund', amount: 1000, reason: '' }));
  expect(unsentValue(refunded)).toBe(4000);
  const finish = (credit) => command(order, { command: 'finish', restock: false, credit });
  expect(refused(await finish(6501)).detail).toBe('At most £65.00 can come off.');
  const ended = accepted(await finish(4000));
  expect([ledgerOf(ended).balance, neverSent(ended, ended.lines[0])]).toEqual([-4000, 2]);
  expect(ended.invoices.at(-1).rows).toMatchObject([{ text: 'Not sent: 2 × Oak board', gross: -4000 }]);
  expect(await subjects()).toContain('The rest of your order will not be sent');
  const settled = accepted(await command(order, { command: 'refund', amount: 4000, reason: '' }));
  expect([ledgerOf(settled).balance, invoicedTotal(settled.invoices)]).toEqual([0, 2500]);
});

test('an address can be mended, but not moved to another country', async () => {
  const order = await orderOf('cushion');
  const move = (changes) =>
    command(order, { command: 'readdress', email: order.email, address: { ...address, ...changes } });
  expect(accepted(await move({ postcode: 'ls27hy' })).address.postcode).toBe('LS2 7HY');
  expect(refused(await move({ country: 'FR', postcode: '75001' })).field).toBe('address.country');
});

test('after anything that staff do, an order’s books agree and its refunds never exceed its payments', async () => {
  await chargeTax(20);
  await reimport('curtain', (curtain) => (curtain.terms = { taxClass: 'reduced', deliverySurcharge: 333 }));
  await chargeTax(5.5, 'reduced');
  await offerCode({ kind: 'percent', value: 7 });
  const amount = fc.integer({ min: 1, max: 16_000 });
  const step = fc.oneof(
    amount.map((each) => (order) => command(order, { command: 'transfer', amount: each, overpaid: true })),
    amount.map((each) => (order) => refund(order, each)),
    fc.constant(async (order) => refund(order, ledgerOf(await current(order)).refundable || 1)),
    fc
      .constantFrom({ fabric: 'velvet' }, { fabric: 'cotton' }, { rush: true }, { monogram: null })
      .map((options) => (order) => amend(order, options)),
    fc
      .constantFrom(cancel, { command: 'reopen' }, { command: 'produce' })
      .map((asked) => (order) => command(order, asked)),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.boolean(),
      fc.boolean(),
      fc.array(step, { minLength: 3, maxLength: 8 }),
      async (pricesIncludeTax, paidFirst, steps) => {
        await saveShop({ pricesIncludeTax });
        const shopper = newShopper();
        await shopper.add('cushion', { monogram: 'A' });
        await shopper.add('curtain', { width: 135, drop: 210, fabric: 'cotton' });
        await setBasketCode(shopper, 'FIVE');
        const placed = await shopper.order();
        if (paidFirst) await markPaid(placed.number);
        for (const take of steps) {
          await take(placed);
          const order = await current(placed);
          const { paid, refunded, balance } = ledgerOf(order);
          const invoiced = invoicedTotal(order.invoices);
          const invoicedTax = sumOf(
            order.invoices.flatMap(({ rows }) => rows),
            ({ tax }) => tax,
          );
          const [stored] =
            await pool()`select total::int, tax::int, balance::int from orders where id = ${order.id}`;
          expect(stored).toEqual({ total: order.total, tax: order.tax, balance });
          expect(refunded).toBeLessThanOrEqual(paid);
          expect(invoiced >= 0 && invoiced <= order.total && invoicedTax >= 0).toBe(true);
          if (invoiced === order.total) expect(invoicedTax).toBe(order.tax);
          if (order.status === 'cancelled' || order.status === 'refunded')
            expect([invoiced, invoicedTax]).toEqual([0, 0]);
          else if (order.invoices.length > 0) expect(order.total - invoiced).toBeLessThanOrEqual(refunded);
        }
      },
    ),
    { ...SEEDED, numRuns: 30 },
  );
});
