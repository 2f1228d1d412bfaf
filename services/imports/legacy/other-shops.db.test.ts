import { beforeEach, expect, test } from 'vitest';
import { ledgerOf } from '@/domain/orders/ledger';
import { fileOf, sheetOf } from '@/testing/files';
import { decide, migrate, optionsOf, order, queue, rowOf } from '@/testing/legacy';
import { accepted, refused } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { migrateCarts } from './migrate-carts';

const withLine = (id, line, columns = {}) => ({
  ...rowOf(id, []),
  cart: JSON.stringify([{ quantity: 1, ...line }]),
  ...columns,
});
const refusal = async (rows) => refused(await migrateCarts(fileOf(sheetOf(rows)))).detail;

beforeEach(stockSamples);

test('a Snipcart line has its product in `id`, and what was paid in `unitPrice`', async () => {
  await migrate([
    withLine(1, { id: '1', price: 40, unitPrice: 52, customFields: [{ name: 'Fabric', value: 'Velvet' }] }),
  ]);
  expect((await order(1)).lines).toMatchObject([
    { product: 'cushion', unitPrice: 5200, options: { fabric: 'velvet' } },
  ]);
});

test('a variant is found by its SKU or its title, and a title that fits nothing waits for review', async () => {
  const mug = { product_id: 4, price: 14 };
  const { needsReview } = await migrate([
    withLine(1, { ...mug, sku: 'MUG-B' }),
    withLine(2, { ...mug, variant_title: 'Black' }),
    withLine(3, { ...mug, sku: 'MUG-B', properties: { Glaze: 'black' } }),
    withLine(4, { product_id: 1, price: 40, variant_title: 'Default Title' }),
    withLine(5, { product_id: 1, price: 40, variant_title: 'Large' }),
  ]);
  expect(await Promise.all([1, 2, 3, 4].map(optionsOf))).toEqual([
    ...Array(3).fill([{ glaze: 'black' }]),
    [{}],
  ]);
  expect([needsReview, await queue()]).toMatchObject([1, [{ text: 'Variant', examples: ['5'] }]]);
});

test('customisations under two keys are all read', async () => {
  await migrate([
    withLine(1, { product_id: 1, price: 52, properties: ['Fabric: Velvet'], options: { Colour: 'Navy' } }),
  ]);
  expect(await optionsOf(1)).toEqual([{ fabric: 'velvet', colour: 'navy' }]);
});

test('unknown statuses, columns and keys are named, and no unpaid order is taken as paid', async () => {
  const line = { product_id: 1, price: 52, extras: { Fabric: 'Velvet' }, taxes: [1] };
  const statuses = ['wc-completed', 'awaiting payment', 'checkout-draft', 'storniert'];
  const { warnings } = await migrate(
    statuses.map((status, index) => withLine(index + 1, line, { status, total_price: 60 })),
  );
  expect(warnings).toEqual([
    'Orders with these statuses are taken as paid and shipped: "storniert".',
    'These columns are not read, unless a map names them: "total_price".',
    'These keys of lines are not read, unless a map names one as "customisations": "extras".',
  ]);
  expect((await Promise.all([1, 2, 3].map(order))).map(({ status }) => status)).toEqual([
    'shipped',
    'cancelled',
    'cancelled',
  ]);
});

test('carts in pence beside totals in pounds are refused until the map says so', async () => {
  const rows = [1, 2, 3].map((id) => withLine(id, { product_id: 1, price: 5200 }, { total: '56.00' }));
  expect((await migrate(rows.slice(2), { dryRun: true })).warnings[0]).toContain('in 1 order, such as "3"');
  expect(await refusal(rows)).toContain('"minor_units": "cart"');
  await migrate(rows, { map: { minor_units: 'cart' } });
  expect(await order(1)).toMatchObject({ subtotal: 5200, delivery: 400, total: 5600 });
});

test('another currency is refused', async () => {
  expect(await refusal([{ ...rowOf(1, []), currency: 'usd' }])).toBe(
    'Row 2, column "currency": "usd" is not the shop’s currency, GBP',
  );
});

test('carts that could not be read get their lines from a second run with a map', async () => {
  const rows = ['45.00', ''].map((total, index) => withLine(index + 1, { item: 1, price: 40 }, { total }));
  expect((await migrate(rows)).needsReview).toBe(2);
  expect(await migrate(rows, { map: { product_id: 'item' } })).toMatchObject({
    created: 0,
    needsReview: 0,
    reconciliation: { balanced: true },
  });
  const orders = [await order(1), await order(2)];
  expect(orders).toMatchObject([
    { delivery: 500, total: 4500, lines: [{ product: 'cushion' }] },
    { delivery: 0, total: 4000 },
  ]);
  expect(orders.map((each) => ledgerOf(each).paid)).toEqual([4500, 4000]);
});

test('an unknown product is linked by the SKU of one of its variants', async () => {
  await migrate([rowOf(1, [], 99)]);
  expect(refused(await decide('99', 'MUG-X')).field).toBe('typed');
  accepted(await decide('99', 'MUG-B'));
  expect((await order(1)).lines[0].product).toBe('photo-mug');
});
