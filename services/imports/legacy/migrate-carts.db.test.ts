import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { beforeEach, describe, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { findRawCart } from '@/db/repositories/imports/legacy/raw-cart';
import { countOrders } from '@/db/repositories/orders/find-order';
import { listSavedOrders } from '@/db/repositories/saved-orders/saved-orders';
import { ledgerOf } from '@/domain/orders/ledger';
import { fileOf, resavings, sheetOf } from '@/testing/files';
import { again, decide, migrate, optionsOf, order, queue, rowOf, SAMPLE } from '@/testing/legacy';
import { boardsLeft, refund, sentMail } from '@/testing/orders';
import { accepted, optionOf, refused, valueOf } from '@/testing/samples';
import { newCustomer, newShopper, reimport, stockSamples } from '@/testing/shop';
import { migrateCarts } from './migrate-carts';

const sampleRows = parse(readFileSync(SAMPLE), { columns: true });
const TALLY = { orders: 10, lines: 10, lineMoney: 63_858, money: 67_858 };

beforeEach(stockSamples);

describe('the sample orders', () => {
  test('are linked where they match and kept where they do not, with no mail and no stock moved', async () => {
    expect(accepted(await migrateCarts(SAMPLE))).toMatchObject({
      orders: 10,
      created: 10,
      needsReview: 4,
      reconciliation: { in: TALLY, out: TALLY, balanced: true },
    });
    expect(await Promise.all([1001, 1002, 1003, 1004, 1005, 1006, 1008, 1009, 1010].map(optionsOf))).toEqual([
      [{ fabric: 'velvet', colour: 'navy' }],
      [{ fabric: 'linen', colour: 'creme' }],
      [{ width: 135, drop: 210, fabric: 'cotton', lining: 'none' }],
      [{ trims: ['piping', 'tassels'], monogram: 'A: B, C' }],
      [{ fabric: 'corduroy' }],
      [{ fabric: 'velvett' }],
      [],
      [{}],
      [{ width: 210, drop: 150 }],
    ]);
    expect((await order(1007)).lines).toMatchObject([
      { name: 'Product 99', unitPrice: 1800, description: [{ label: 'Size', value: 'Large' }] },
      { product: 'oak-board', options: { engraving: 'Ada' } },
    ]);
    expect(await order(1001)).toMatchObject({
      status: 'shipped',
      placedOn: '2017-03-10',
      total: 10_400,
      address: { name: 'Customer 1', line1: '1 Example Street', city: 'Leeds', postcode: 'LS1 4AP' },
    });
    expect([(await order(1008)).total, await findRawCart((await order(1008)).id)]).toEqual([
      4000,
      sampleRows[7].cart,
    ]);
    expect([await sentMail(), await boardsLeft(), await findCatalogueProduct('earlier-99')]).toEqual([
      [],
      5,
      undefined,
    ]);
    expect(optionOf(await findCatalogueProduct('cushion'), 'fabric').values.map(({ key }) => key)).toEqual([
      'cotton',
      'linen',
      'velvet',
    ]);
    expect(accepted(await migrateCarts(SAMPLE))).toMatchObject({
      created: 0,
      needsReview: 4,
      reconciliation: { balanced: true },
    });
  });

  test('say what has changed when they are ordered again', async () => {
    await migrateCarts(SAMPLE);
    const blocking = async (number) =>
      (await again(number)).changes
        .filter((change) => change.blocking)
        .map(({ code, option }) => [code, option]);
    expect([(await again(1001)).changes, (await again(1003)).changes]).toEqual([[], []]);
    expect([await blocking(1005), await blocking(1010)]).toEqual([
      [['choice-retired', 'fabric']],
      [['out-of-range', 'width']],
    ]);
    expect([
      (await order(1009)).lines[0].unitPrice,
      (await again(1009)).total,
      (await again(1010)).total,
    ]).toEqual([3500, 4000, 11_000]);
  });

  test('join an account with its saved orders, once, whichever came first', async () => {
    const early = await newCustomer('customer1@example.com');
    await migrateCarts(SAMPLE);
    await newCustomer('customer2@example.com');
    const late = await newCustomer('customer2@example.com');
    const savedBy = async ({ userId }) =>
      (await listSavedOrders(userId)).map(({ name, basket }) => [
        name,
        basket.lines[0].customisations[0].valueLabel,
      ]);
    expect([
      await countOrders(early.userId),
      await savedBy(early),
      await countOrders(late.userId),
      await savedBy(late),
    ]).toEqual([4, [['Order 1010', '210 cm']], 3, [['Order 1005', 'Corduroy']]]);
    accepted(await decide('Corduroy', 'Linen'));
    expect(await savedBy(late)).toEqual([['Order 1005', 'Linen']]);
  });

  test('are reported in full by a dry run, which changes nothing', async () => {
    const count = async () =>
      pool()`select (select count(*) from orders) a, (select count(*) from customisations) b, (select count(*) from content) c`;
    const before = await count();
    expect(accepted(await migrateCarts(SAMPLE, { dryRun: true }))).toMatchObject({
      created: 10,
      needsReview: 4,
      reconciliation: { out: TALLY },
    });
    expect(await count()).toEqual(before);
  });

  test('read the same however they were saved, and from JSON, JSON Lines or a table', async () => {
    const asJson = sampleRows.map((row, index) => ({
      ...row,
      id: Number(row.id),
      total: Number(row.total),
      saved: row.saved === 't',
      cart: index === 7 ? row.cart : JSON.parse(row.cart),
    }));
    await pool()`create table old_orders as select * from jsonb_to_recordset(${JSON.stringify(sampleRows)}::text::jsonb)
      as given(id int, email text, created_at timestamptz, saved boolean, total numeric(9, 2), cart text)`;
    const files = [
      ...Object.values(resavings(sampleRows.map((row) => ({ ...row, cart: row.cart.normalize('NFC') })))),
      sheetOf(
        sampleRows.map((row, index) => ({
          ...row,
          total: row.total.replace('.', ','),
          created_at: `${10 + index}/03/2017 09:30`,
        })),
        ';',
      ),
      JSON.stringify(asJson, null, 2),
      JSON.stringify({ orders: asJson }),
      asJson.map((row) => JSON.stringify(row)).join('\r\n\r\n'),
    ];
    for (const source of [...files.map(fileOf), process.env.DATABASE_URL])
      expect(
        accepted(await migrateCarts(source, { dryRun: true, map: { table: 'old_orders' } })),
      ).toMatchObject({ needsReview: 4, reconciliation: { out: TALLY } });
  });
});

test('toggles, lists, units, prices on labels, keys and former labels all match', async () => {
  await reimport('cushion', (cushion) => {
    valueOf(cushion, 'fabric', 'velvet').label = 'Plush';
    optionOf(cushion, 'monogram').label = 'Initials';
  });
  const rush = optionOf(await findCatalogueProduct('cushion'), 'rush').label;
  const report = await migrate([
    rowOf(1, {
      'Fabric (+£9.00)': 'VELVET',
      Monogram: 'Zoë',
      [rush]: 'yes',
      Trims: 'Tassels, piping',
      _ref: 7,
    }),
    rowOf(2, [
      { key: 'attribute_pa_colour', value: 'creme' },
      { key: rush, value: 'No' },
    ]),
    rowOf(3, { 'Width (mm)': 1350, Drop: '84"' }, 2),
  ]);
  expect([report.needsReview, ...(await Promise.all([1, 2, 3].map(optionsOf)))]).toEqual([
    0,
    [{ fabric: 'velvet', trims: ['piping', 'tassels'], monogram: 'Zoë', rush: true }],
    [{ colour: 'creme' }],
    [{ width: 135, drop: 213.36 }],
  ]);
  expect((await order(1)).lines[0].description[0]).toMatchObject({ value: 'Velvet', price: 900 });
});

test('a run that is cut off goes on from there, with no duplicates', async () => {
  const source = fileOf(
    sheetOf(Array.from({ length: 600 }, (_, index) => rowOf(index + 1, ['Fabric: Tweed']))),
  );
  await expect(
    migrateCarts(source, { onProgress: () => Promise.reject(new Error('Killed')) }),
  ).rejects.toThrow('Killed');
  expect(accepted(await migrateCarts(source))).toMatchObject({
    orders: 600,
    created: 100,
    needsReview: 600,
    reconciliation: { balanced: true },
  });
  expect(await queue()).toMatchObject([{ orders: 600 }]);
});

test('a map names other columns and keys, and a total that differs from its lines is kept', async () => {
  const basket = JSON.stringify([{ item: 1, count: 2, cents: 4000, extras: { Fabric: 'Linen' } }]);
  const map = {
    id: 'No',
    created_at: 'When',
    cart: 'Basket',
    total: 'Paid',
    product_id: 'item',
    quantity: 'count',
    price: 'cents',
    customisations: 'extras',
    minor_units: 'true',
  };
  await migrate(
    [8500, 7000].map((Paid, index) => ({ No: `#${index}`, When: '1489138200', Basket: basket, Paid })),
    { map },
  );
  expect([await order('L-0'), await order('L-1')]).toMatchObject([
    { delivery: 500, total: 8500, placedOn: '2017-03-10' },
    { discount: 1000, total: 7000 },
  ]);
  expect(ledgerOf(accepted(await refund({ number: 'L-0' }, 500)))).toMatchObject({
    refunded: 500,
    balance: 0,
  });
});

test('old numbers never collide with the shop’s, and an id that was another order does not reconcile', async () => {
  const shopper = newShopper();
  const place = async () => (await shopper.add('cushion'), (await shopper.order()).number);
  await place();
  await migrate([rowOf(100_001, []), rowOf(100_002, [])]);
  expect([(await order('L-100001')).total, await place()]).toEqual([6000, '100003']);
  expect((await migrate([{ ...rowOf(100_002, []), total: '1.00' }])).reconciliation.balanced).toBe(false);
});

test.each([
  [
    [rowOf(1, []), { ...rowOf(2, []), created_at: '01/02/2017' }],
    'Row 3, column "created_at": "01/02/2017" could have the day or the month first',
  ],
  [[{ ...rowOf(1, []), total: '1,250' }], 'Row 2, column "total": "1,250" could mean 1250'],
  [[rowOf(1, []), rowOf(1, ['Fabric: Linen'])], 'Row 3: The id "1" is also that of another, different order'],
  [[{ id: 1, email: '', created_at: '2017-03-10', basket: '[]' }], 'There is no column "cart"'],
])('a faulty source is refused before anything is written: %#', async (rows, detail) => {
  expect(refused(await migrateCarts(fileOf(sheetOf(rows)))).detail).toContain(detail);
  expect(await pool()`select from orders`).toHaveLength(0);
});
