import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { beforeEach, expect, test } from 'vitest';
import { searchOrders } from '@/db/repositories/orders/search-orders';
import { getDashboard } from '@/db/repositories/reports/dashboard';
import { cancel, orderOf, command, markPaid, refund } from '@/testing/orders';
import { stockSamples } from '@/testing/shop';
import { ordersCsv } from './orders-csv';

const ALL = { q: '', view: '', from: '', to: '' };
beforeEach(stockSamples);

test('orders are found by either apostrophe, by their invoice, and by what they have a line of', async () => {
  const [cushion, board] = [await orderOf('cushion', {}, 1, 'Zoë O’Neil'), await orderOf('oak-board')];
  await markPaid(board.number);
  const found = async (filter) =>
    (await searchOrders({ ...ALL, ...filter }, 1, 50)).items.map(({ number }) => number);
  expect(await found({ q: "o'neil" })).toEqual([cushion.number]);
  expect(await found({ q: 'inv-000001' })).toEqual([board.number]);
  expect(await found({ item: String(cushion.lines[0].contentId) })).toEqual([cushion.number]);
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
