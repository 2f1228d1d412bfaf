import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { startAdminApi } from '@/testing/admin-api';
import { blame, startPolling } from '@/testing/admin-client';
import { holdOpen } from '@/testing/hold-open';
import { boardsLeft, orderOf } from '@/testing/orders';
import { accepted, listed, sampleCatalogue, valueOf, withdraw } from '@/testing/samples';
import { newShopper, productId, reimport, stockSamples } from '@/testing/shop';

let admin;
const get = async (path) => (await admin(`GET /products/${path}`)).json;
const paths = (items) => items.map(({ path }) => path).sort();

beforeEach(async () => {
  await stockSamples();
  admin = await startAdminApi();
});

test('a product that is read and put straight back makes no version, event or line in the log', async () => {
  await reimport('curtain', (curtain) =>
    Object.assign(curtain, { restrictedTo: ['Trade'], tags: ['Made here'] }),
  );
  const traces = () => pool()`select (select count(*) from content_versions) as versions,
    (select count(*) from events) as events, (select count(*) from change_log) as lines`;
  const before = await traces();
  for (const { path } of sampleCatalogue().products) {
    const read = await admin(`GET /products/${path}`);
    expect(read.json).toMatchObject(listed(path));
    const put = await admin(`PUT /products/${path}`, read.json);
    expect([put.json, put.headers.etag]).toEqual([read.json, read.headers.etag]);
  }
  for (const item of (await admin('GET /products')).json.items)
    expect((await admin(`PUT /products/${item.path}`, item)).status).toBe(200);
  expect((await get('curtain')).restrictedTo).toEqual(['Trade']);
  expect(await traces()).toEqual(before);
});

test('a missing product is created, cleaned and put on sale, under the key’s name', async () => {
  const body = '<p>Ash</p><script>alert(1)</script>';
  const { json } = await admin('PUT /products/wood/caf%C3%A9-spoon', {
    name: 'Spoon',
    price: 900,
    stock: 2,
    body,
  });
  expect(json).toMatchObject({ path: 'wood/café-spoon', stock: 2, body: '<p>Ash</p>' });
  expect((await orderOf('wood/café-spoon')).number).toBeDefined();
  expect((await listChanges({ size: 1 })).items).toMatchObject([
    { who: 'API key “Accounts”', summary: 'Added Spoon' },
  ]);
});

test('a basket sees a new price and a retired value, whose link keeps its id', async () => {
  const shopper = newShopper();
  await shopper.add('cushion', { fabric: 'velvet' });
  const links = () => pool()`select id from product_option_values order by id`;
  const [before, cushion] = [await links(), await get('cushion')];
  const codes = async () => (await shopper.line()).changes.map(({ code }) => code);

  valueOf(cushion, 'fabric', 'velvet').price = 1500;
  await admin('PUT /products/cushion', cushion);
  expect(await codes()).toEqual(['repriced']);
  withdraw(cushion, 'fabric', 'velvet');
  await admin('PUT /products/cushion', cushion);
  expect(await codes()).toContain('choice-retired');
  expect(await links()).toEqual(before);
});

test('a count that was only carried back keeps the sales made since, and one that was changed is written', async () => {
  const [board, mug] = [await get('oak-board'), await get('photo-mug')];
  await orderOf('oak-board', {}, 2);
  await reimport('photo-mug', ({ variants }) => (variants[0].stock = 11));
  expect((await admin('PUT /products/oak-board', { ...board, price: 2600 })).json).toMatchObject({
    price: 2600,
    stock: 3,
  });
  mug.variants[1].stock = 8;
  expect((await admin('PUT /products/photo-mug', mug)).json.variants).toMatchObject([
    { stock: 11 },
    { stock: 8 },
  ]);

  accepted(await importCatalogue({ products: [board] }));
  expect(await boardsLeft()).toBe(3);
  await admin('PUT /products/oak-board', { ...board, stockWhenRead: undefined });
  expect(await boardsLeft()).toBe(5);
});

test('of two writes that depend on one reading, only one is made', async () => {
  const { json, headers } = await admin('GET /products/oak-board');
  const put = (price) => admin('PUT /products/oak-board', { ...json, price }, { 'if-match': headers.etag });
  const answers = await Promise.all([put(1000), put(2000)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 412]);
  expect(await get('oak-board')).toEqual(answers.find(({ status }) => status === 200).json);
});

test('a refusal names the field, and saves nothing', async () => {
  const choice = { key: 'size', label: 'Size', kind: 'choice', values: [{ key: 's', label: 'S' }] };
  for (const [changes, field] of [
    [{ path: 'cushion' }, 'path'],
    [{ price: 1e15 }, 'price'],
    [{ price: '9' }, 'price'],
    [{ price: 0 }, 'price'],
    [{ name: 'A\0' }, 'name'],
    [{ colour: 'red' }, 'colour'],
    [{ options: [choice, choice] }, 'options.1.key'],
    [{ options: [choice], variants: [{ options: { size: 'xl' } }] }, 'variants.0.options.size'],
  ])
    expect(blame(await admin('PUT /products/spoon', { name: 'Spoon', price: 900, ...changes }))).toEqual([
      422,
      field,
    ]);
  for (const path of ['a%20b', 'view/1'])
    expect(blame(await admin(`PUT /products/${path}`, { name: 'Spoon', price: 900 }))).toEqual([422, 'path']);
  expect((await admin('GET /products/spoon')).status).toBe(404);

  const draft = { name: 'Spoon', price: 0, active: false };
  expect((await admin('PUT /products/spoon', draft)).status).toBe(200);
  expect(blame(await admin('PUT /products/spoon', { ...draft, active: true }))).toEqual([422, 'price']);
});

test('polling finds every way in which a product changes, and only those', async () => {
  const poll = await startPolling(admin, '/products');
  await orderOf('oak-board');
  expect(await poll()).toMatchObject([{ path: 'oak-board', stock: 4 }]);
  await reimport('cushion', (cushion) =>
    Object.assign(cushion, { categories: ['Soft'], restrictedTo: ['Trade'] }),
  );
  expect(paths(await poll())).toEqual(['cushion']);

  const [soft] = (await admin('GET /content?type=category&path=soft')).json.items;
  await admin(`PATCH /content/${soft.id}`, { fields: { slug: 'softer' }, publish: true });
  expect(await poll()).toMatchObject([{ path: 'cushion', categories: ['softer'] }]);
  await pool()`update groups set name = 'Shops'`;
  expect(await poll()).toMatchObject([{ path: 'cushion', restrictedTo: ['Shops'] }]);

  const fabric = (await admin('GET /customisations')).json.items.find(({ key }) => key === 'fabric');
  await admin(`POST /customisations/${fabric.id}/edits`, { type: 'rename', label: 'Cloth' });
  expect(paths(await poll())).toEqual(['curtain', 'cushion']);

  const { json: blind } = await admin('DELETE /products/roller-blind');
  expect(await poll()).toMatchObject([{ id: await productId('roller-blind'), binned: true }]);
  expect(paths((await admin('GET /products')).json.items)).not.toContain('roller-blind');
  expect((await admin('GET /products/roller-blind')).status).toBe(404);
  await admin('PUT /products/roller-blind', blind);
  expect(await poll()).toMatchObject([{ path: 'roller-blind', binned: false }]);
  expect(await poll()).toEqual([]);
});

test('a sale and a poll go through during an import, which the next poll finds', async () => {
  const poll = await startPolling(admin, '/products');
  await holdOpen(
    () => reimport('oak-board', (board) => Object.assign(board, { price: 2700, stock: 50 })),
    async () => {
      await orderOf('oak-board');
      expect(await poll()).toMatchObject([{ price: 2500, stock: 4 }]);
    },
  );
  expect(await poll()).toMatchObject([{ price: 2700, stock: 49 }]);
});
