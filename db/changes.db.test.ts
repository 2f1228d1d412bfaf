import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, test, vi } from 'vitest';
import { editOffer, newCustomer, newShopper, productId, reimport, stockSamples } from '@/testing/shop';
import { countStatements } from '@/testing/statements';
import { cached, cacheStore } from './cached';
import { onPublicChange } from './changes';
import { db, pool } from './client';
import { findCatalogueProduct } from './repositories/catalogue/export-catalogue';
import { findForSale } from './repositories/catalogue/find-product';
import { getProducts } from './repositories/products/cached-products';
import { loadProducts } from './repositories/products/load-products';
import { lockCatalogue } from './repositories/products/lock-catalogue';
import { transaction } from './transaction';

let heard = [];
let board;

beforeEach(async () => {
  await stockSamples();
  board = await productId('oak-board');
  return onPublicChange((tags) => heard.push(...(tags.length > 0 ? tags : ['everything'])));
});

async function tagsSentBy(work) {
  await cacheStore.catchUp(0);
  heard = [];
  await work();
  await cacheStore.catchUp(0);
  return [...new Set(heard)].sort();
}

async function buy(quantity) {
  const shopper = newShopper();
  await shopper.add('oak-board', {}, quantity);
  await shopper.order();
}

let counter = 0;
const token = () => cached(['token'], async () => ++counter, []);

test('a sale touches its product, its page once few are left, and listings once none is', async () => {
  await reimport('oak-board', (product) => (product.stock = 8));
  expect(await tagsSentBy(() => buy(2))).toEqual([`stock:${board}`]);
  expect(await tagsSentBy(() => buy(1))).toEqual([`low-stock:${board}`, `stock:${board}`]);
  expect(await tagsSentBy(() => transaction(lockCatalogue))).toEqual([]);
  expect(await tagsSentBy(() => buy(5))).toEqual([
    'availability',
    `low-stock:${board}`,
    `sold-out:${board}`,
    `stock:${board}`,
  ]);
});

test('an edit to a product touches that product and the lists, unless it hides the product', async () => {
  await newCustomer('editor@example.com', 'editor');
  const own = [`content:${board}`, 'lists'];
  expect(await tagsSentBy(() => reimport('oak-board', (product) => (product.price = 1)))).toEqual(own);
  expect(await tagsSentBy(() => editOffer('oak-board', (offer) => void (offer.price = 2)))).toEqual(
    expect.not.arrayContaining(['everything']),
  );
  expect(await tagsSentBy(() => reimport('oak-board', (product) => (product.active = false)))).toContain(
    'everything',
  );
});

test('a write that changes nothing, or is rolled back, sends nothing', async () => {
  expect(await tagsSentBy(() => pool()`update content set path = path`)).toEqual([]);
  const refused = () => pool().begin((tx) => tx`update variants set stock = 99`.then(() => tx`select 1 / 0`));
  expect(await tagsSentBy(() => refused().catch(() => undefined))).toEqual([]);
});

test('a transaction that touches a great deal sends a bounded number of tags', async () => {
  const sent = await tagsSentBy(
    () => pool()`select announce(array['content:' || n]) from generate_series(1, 5000) n`,
  );
  expect([sent.length, sent.at(-1)]).toEqual([301, 'everything']);
  const longest = await tagsSentBy(
    () => pool()`select announce(array_agg('discussion:' || 2000000000 + n)) from generate_series(1, 300) n`,
  );
  expect(longest).toHaveLength(300);
});

test('the very next read sees a commit', async () => {
  for (let stock = 1; stock <= 100; stock++) {
    await pool()`update variants set stock = ${stock} where product_id = ${board}`;
    expect((await findCatalogueProduct('oak-board')).stock).toBe(stock);
  }
});

test('cached products take no statement, and keep exact stock through a sale of another or their own', async () => {
  await reimport('oak-board', (product) => (product.stock = 50));
  const cushion = await productId('cushion');
  const readCushion = () =>
    Promise.all([getProducts([cushion]), findForSale(cushion), findCatalogueProduct('cushion')]);
  await Promise.all([readCushion(), getProducts([board]), findCatalogueProduct('oak-board')]);
  await buy(3);
  expect(await countStatements(readCushion)).toBe(0);
  expect((await findCatalogueProduct('oak-board')).stock).toBe(47);
  expect(await getProducts([cushion, board])).toEqual(await loadProducts(db(), [cushion, board]));
});

test('a restricted product that staff have loaded stays closed to visitors', async () => {
  await reimport('oak-board', (product) => (product.restrictedTo = []));
  const { userId } = await newCustomer(undefined, 'editor');
  const seenBy = async (viewer) => [
    (await getProducts([board], viewer))[0].available,
    (await findCatalogueProduct('oak-board', viewer))?.path,
  ];
  expect([await seenBy(userId), await seenBy(undefined), await seenBy(userId)]).toEqual([
    [true, 'oak-board'],
    [false, undefined],
    [true, 'oak-board'],
  ]);
});

test('a change that was made while the listener was cut off is not missed', async () => {
  const before = await token();
  expect(await token()).toBe(before);
  await pool()`select pg_terminate_backend(pid, 5000) from pg_stat_activity
    where datname = current_database() and trim(query) = 'select'`;
  expect(await token()).not.toBe(before);
  await expect.poll(async () => (await token()) === (await token())).toBe(true);
});

test('everything is dropped when an event closes', async () => {
  await pool()`update content_index set closes_at = now() + interval '1 second' where content_id = ${board}`;
  await pool()`notify public_change`;
  await getProducts([board]);
  await sleep(1_050);
  expect((await getProducts([board]))[0].available).toBe(false);
});

test('everything is dropped at the shop’s midnight, and not before', async () => {
  await pool()`update shop set time_zone = 'Asia/Kathmandu'`;
  const midnight = new Date().setUTCHours(18, 15, 0, 0);
  const next = midnight > Date.now() ? midnight : midnight + 24 * 60 * 60 * 1_000;
  const before = await token();
  vi.spyOn(Date, 'now').mockReturnValue(next - 1);
  expect(await token()).toBe(before);
  vi.spyOn(Date, 'now').mockReturnValue(next);
  expect(await token()).not.toBe(before);
});
