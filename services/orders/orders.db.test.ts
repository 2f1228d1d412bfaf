import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { amendOrder } from '@/db/repositories/orders/amend-order';
import { placeOrder } from '@/db/repositories/orders/place-order';
import { findReorderable } from '@/db/repositories/orders/reorder';
import { listOrderEvents, searchOrders } from '@/db/repositories/orders/search-orders';
import { setBasketCode } from '@/db/repositories/selling/discounts';
import { getDashboard } from '@/db/repositories/shop/dashboard';
import { saveShop } from '@/db/repositories/shop/settings';
import { addWorkingDays } from '@/domain/dates';
import { sumOf } from '@/domain/money';
import { invoicedTotal } from '@/domain/orders/invoices';
import { ledgerOf } from '@/domain/orders/ledger';
import { SEEDED } from '@/testing/arbitraries';
import {
  boardsLeft,
  chargeTax,
  command,
  current,
  markPaid,
  offerCode,
  pdfText,
  refund,
  sentMail,
  ship,
  staffOn,
} from '@/testing/orders';
import { accepted, address, checkout, optionOf, refused, valueOf } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { invoicePdf } from './invoice-pdf';
import { ordersCsv } from './orders-csv';
import { runOrderCommand } from './run-command';

const ALL = { q: '', view: '', from: '', to: '' };
const cancel = { command: 'cancel', reason: '', restock: true } as const;

async function orderOf(product, options = {}, quantity = 1, name = address.name) {
  const shopper = newShopper();
  await shopper.add(product, options, quantity);
  return accepted(await placeOrder(shopper, { ...checkout, address: { ...address, name } }));
}

async function amend(order, options, keepPrice = false) {
  return amendOrder(await staffOn(order), { lineId: (await current(order)).lines[0].id, options, keepPrice });
}

const printed = async (order, number?) => pdfText((await invoicePdf(await current(order), number)).pdf);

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

test('an address can be mended, but not moved to another country', async () => {
  const order = await orderOf('cushion');
  const move = (changes) =>
    command(order, { command: 'readdress', email: order.email, address: { ...address, ...changes } });
  expect(accepted(await move({ postcode: 'ls27hy' })).address.postcode).toBe('LS2 7HY');
  expect(refused(await move({ country: 'FR', postcode: '75001' })).field).toBe('address.country');
});

describe('a correction', () => {
  test('gets the order’s percentage off and moves its date, and is not owed once all is refunded', async () => {
    await reimport('cushion', (cushion) => {
      cushion.terms = { leadDays: 10 };
      optionOf(cushion, 'rush').leadDays = -5;
    });
    await offerCode({ kind: 'percent', value: 10 });
    const shopper = newShopper();
    await shopper.add('cushion');
    await setBasketCode(shopper, 'FIVE');
    const order = await markPaid((await shopper.order()).number);
    expect(accepted(await amend(order, { rush: true }))).toMatchObject({
      subtotal: 4600,
      total: 4140,
      madeBy: addWorkingDays(order.today, 5),
    });
    const refunded = accepted(await refund(order, 3600));
    expect([refunded.status, ledgerOf(refunded).balance]).toEqual(['refunded', 0]);
  });

  test('keeps the original and the other options’ prices, and invoices the difference with its tax', async () => {
    await chargeTax(20);
    const order = await markPaid((await orderOf('cushion', { fabric: 'velvet' }, 2)).number);
    await reimport('cushion', (cushion) =>
      Object.assign(valueOf(cushion, 'fabric', 'velvet'), { price: 9900, label: 'Plush' }),
    );
    const amended = accepted(await amend(order, { monogram: 'Mina' }));

    expect(amended).toMatchObject({
      total: 11_400,
      tax: 1900,
      lines: [{ unitPrice: 5700, earlier: [order.lines[0]] }],
    });
    expect(amended.lines[0].description[0]).toMatchObject({ value: 'Velvet', price: 1200 });
    expect([ledgerOf(amended).balance, amended.invoices[1].rows]).toEqual([
      1000,
      [{ text: 'Cushion: changed Monogram from none to Mina', taxPercent: 20, tax: 167, gross: 1000 }],
    ]);
    expect((await findReorderable(newShopper(), { type: 'order', ...order })).basket.lines).toHaveLength(1);
  });

  test('of the variant moves its stock, or is refused if there is none', async () => {
    const stock = async () =>
      (await findCatalogueProduct('photo-mug')).variants.map((variant) => variant.stock);
    const [two, four] = [await orderOf('photo-mug', {}, 2), await orderOf('photo-mug', {}, 4)];
    expect(accepted(await amend(two, { glaze: 'black' }, true))).toMatchObject({
      total: 2400,
      lines: [{ sku: 'MUG-B' }],
    });
    expect([refused(await amend(four, { glaze: 'black' })).code, await stock()]).toEqual([
      'out-of-stock',
      [16, 1],
    ]);
    await command(two, cancel);
    expect(await stock()).toEqual([16, 3]);
  });

  test('must be within the limits, change something, and come before production', async () => {
    const order = await markPaid(
      (await orderOf('curtain', { width: 135, drop: 210, fabric: 'cotton' })).number,
    );
    expect(refused(await amend(order, { width: 301 })).field).toBe('width');
    expect(refused(await amend(order, { width: '1350 mm' })).detail).toBe(
      'That is what the line has already.',
    );
    await command(order, { command: 'produce' });
    expect(refused(await amend(order, { width: 140 })).code).toBe('conflict');
  });
});

describe('an invoice', () => {
  test('is a pro forma until paid, prints Latin, Greek and Cyrillic, and keeps the labels that were bought', async () => {
    await saveShop({ address: 'Łódź, Příčná 1' });
    const order = await orderOf('cushion', { fabric: 'velvet', monogram: 'Ζωή' }, 1, 'Ольга Müller');
    expect(await printed(order)).toMatch(/Pro forma invoice.*This is not a tax invoice/);
    await markPaid(order.number);
    await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').label = 'Cotton velvet'));
    await saveShop({ address: 'Moved' });
    expect(await printed(order)).toMatch(
      /Invoice Łódź, Příčná 1 INV-000001.*Ольга Müller.*Fabric: Velvet.*Monogram: Ζωή/,
    );
    expect(await invoicePdf(await current(order), 'INV-000002')).toBeUndefined();
  });

  test('for two lines of 1.99 including 20% says 3.32, 0.66 and 3.98, and so does its credit note', async () => {
    await chargeTax(20);
    await reimport('cushion', (cushion) => (cushion.price = 199));
    const shopper = newShopper();
    for (const colour of ['beige', 'navy']) await shopper.add('cushion', { colour });
    const order = await markPaid((await shopper.order()).number);
    await refund(order, 398);
    for (const number of ['INV-000001', 'CN-000001'])
      expect(await printed(order, number)).toContain('Net £3.32 VAT at 20% on £3.32 £0.66 Total, GBP £3.98');
  });

  test('runs over as many pages as it needs', async () => {
    const shopper = newShopper();
    for (let index = 0; index < 30; index++) await shopper.add('cushion', { monogram: `No ${index}` });
    expect(await printed(await shopper.order())).toMatch(/page 1 of 3.*No 29.*£1,350.00.*page 3 of 3/);
  });

  test('numbers have no gaps, though payments race and some are rolled back', async () => {
    const orders = await Promise.all(Array.from({ length: 8 }, () => orderOf('cushion')));
    await pool()`alter table outbox add check (mail ->> 'subject' !~ '[357] is confirmed')`;
    await Promise.allSettled(orders.map(({ number }) => markPaid(number)));
    expect(
      (await pool()`select number from invoices order by 1`).map(({ number }) => Number(number.slice(4))),
    ).toEqual([1, 2, 3, 4, 5]);
  });
});

test('orders are found by any word, state and date, and exported with no formula', async () => {
  const [first] = [
    await orderOf('cushion', { monogram: 'Zoë' }, 1, '=1+1'),
    await orderOf('oak-board', {}, 1, 'Ann 100%'),
  ];
  await markPaid(first.number);
  const found = async (filter) =>
    (await searchOrders({ ...ALL, ...filter }, 1, 50)).items.map(({ address }) => address.name);
  expect(
    await Promise.all(
      [
        { q: `#${first.number}` },
        { q: 'ls1 ANN' },
        { q: '%' },
        { view: 'to-make' },
        { from: first.placedOn, to: first.placedOn },
        { to: '2020-01-01' },
      ].map(found),
    ),
  ).toEqual([['=1+1'], ['Ann 100%'], ['Ann 100%'], ['=1+1'], ['Ann 100%', '=1+1'], []]);

  expect(parse(await text(ordersCsv({ ...ALL, view: 'paid' })), { columns: true, bom: true })).toMatchObject([
    {
      Name: "'=1+1",
      Items: '1 × Cushion (Fabric: Cotton; Colour: Beige; Monogram: Zoë)',
      Total: '45.00',
      Paid: '45.00',
      Invoices: 'INV-000001',
    },
  ]);
});

test('the dashboard counts work, takings, low stock and choices', async () => {
  await refund(await markPaid((await orderOf('cushion', { fabric: 'velvet' }, 3)).number), 600);
  await orderOf('oak-board', {}, 4);
  await command(await orderOf('cushion', { colour: 'navy' }, 9), cancel);
  const { work, sales, lowStock, chosen } = await getDashboard();
  expect(work).toEqual({ attention: 0, 'to-make': 1, late: 0, owed: 0, owing: 0, 'awaiting-payment': 1 });
  expect([sales.length, sales.at(-1)]).toMatchObject([30, { takings: 15_000, payments: 1 }]);
  expect(lowStock).toMatchObject([
    { name: 'Oak board', variant: null, stock: 1 },
    { name: 'Photo mug', variant: 'Black', stock: 3 },
  ]);
  expect(chosen).toEqual([
    { option: 'Fabric', value: 'Velvet', quantity: 3 },
    { option: 'Colour', value: 'Beige', quantity: 3 },
  ]);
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
