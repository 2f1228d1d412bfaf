import { beforeEach, expect, test } from 'vitest';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { startAdminApi } from '@/testing/admin-api';
import { blame, startPolling } from '@/testing/admin-client';
import { holdOpen } from '@/testing/hold-open';
import { boardsLeft, cancel, command, orderOf } from '@/testing/orders';
import { withdraw } from '@/testing/samples';
import { reimport, stockSamples } from '@/testing/shop';

let admin, board;
const skus = async (query) => (await admin(`GET /stock?${query}`)).json.items.map(({ sku }) => sku).sort();

beforeEach(async () => {
  await stockSamples();
  admin = await startAdminApi(['stock:write']);
  board = `/stock/${(await admin('GET /stock?sku=BOARD')).json.items[0].id}`;
});

test('tracked stock is listed, and found by its SKU or its product', async () => {
  expect(await skus('')).toEqual(['BOARD', 'MUG-B', 'MUG-W']);
  expect(await skus('product=photo-mug')).toEqual(['MUG-B', 'MUG-W']);
  expect(await skus('sku=MUG')).toEqual([]);
  expect((await admin('GET /stock?sku=MUG-B')).json.items).toMatchObject([
    { product: 'photo-mug', variant: 'Black', stock: 3 },
  ]);
});

test('a count is set under the key’s name, unless a sale has made the reading stale', async () => {
  const { headers } = await admin(`GET ${board}`);
  await orderOf('oak-board');
  expect((await admin(`PUT ${board}`, { stock: 9 }, { 'if-match': headers.etag })).status).toBe(412);
  expect((await admin(`PUT ${board}`, { stock: 9 })).json.stock).toBe(9);
  expect((await listChanges({ size: 1 })).items).toMatchObject([
    { who: 'API key “Accounts”', summary: 'Changed the stock of Oak board from 4 to 9' },
  ]);
});

test('adjustments lose no sale and no other adjustment, and a retry counts once', async () => {
  const adjust = (by, headers?) => admin(`POST ${board}/adjustments`, { by }, headers);
  await holdOpen(
    () => adjust(10),
    () => orderOf('oak-board', {}, 2),
  );
  await Promise.all([adjust(1), adjust(-3), orderOf('oak-board'), adjust(1)]);
  expect(await boardsLeft()).toBe(11);
  await adjust(4, { 'idempotency-key': 'delivery-7' });
  await adjust(4, { 'idempotency-key': 'delivery-7' });
  expect(await boardsLeft()).toBe(15);
});

test('an impossible count is refused', async () => {
  expect(blame(await admin(`POST ${board}/adjustments`, { by: -6 }))).toEqual([409, 'by']);
  expect(blame(await admin(`POST ${board}/adjustments`, { by: 1_000_000_000 }))).toEqual([422, 'by']);
  for (const stock of [-1, 1.5, 1e30, '3', null])
    expect(blame(await admin(`PUT ${board}`, { stock }))).toEqual([422, 'stock']);
  for (const id of ['999999', '99999999999', 'x'])
    expect((await admin(`PUT /stock/${id}`, { stock: 1 })).status).toBe(404);
  await reimport('oak-board', (product) => (product.backorder = true));
  expect((await admin(`POST ${board}/adjustments`, { by: -6 })).json.stock).toBe(-1);
});

test('polling finds sales, cancellations, new SKUs, and stock that is no longer counted', async () => {
  const poll = await startPolling(admin, '/stock');
  const order = await orderOf('oak-board', {}, 2);
  expect(await poll()).toMatchObject([{ sku: 'BOARD', stock: 3 }]);
  await command(order, cancel);
  expect(await poll()).toMatchObject([{ sku: 'BOARD', stock: 5 }]);
  await reimport('oak-board', (product) => (product.sku = 'OAK'));
  expect(await poll()).toMatchObject([{ sku: 'OAK' }]);
  expect(await skus('sku=BOARD')).toEqual([]);
  await reimport('oak-board', (product) => delete product.stock);
  expect(await poll()).toMatchObject([{ product: 'oak-board', stock: null }]);
  await reimport('photo-mug', (mug) => [
    withdraw(mug, 'glaze', 'black'),
    (mug.variants = mug.variants.slice(0, 1)),
  ]);
  expect(await poll()).toContainEqual(expect.objectContaining({ sku: 'MUG-B', stock: null }));
  expect(await skus('')).toEqual(['MUG-W']);
});
