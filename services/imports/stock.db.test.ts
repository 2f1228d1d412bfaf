import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { accepted, refused } from '@/testing/samples';
import { importFile } from './import-file';

const attempt = (text) => importFile(Buffer.from(text));
const send = async (text) => accepted(await attempt(text));
const sample = (name) => readFileSync(`testing/imports/${name}`, 'utf8');
const stockOf = async (path = 'oak-stool') => (await findCatalogueProduct(path)).stock;
const stockSeven = () => send('{"products": [{"name": "Oak stool", "price": 4000, "stock": 7}]}');
const shopify = (headings, cells) =>
  `Handle,Title,Price,Inventory tracker,${headings}\noak-stool,Oak stool,40,shopify,${cells}`;

test.each([
  sample('shopify-no-quantity.csv'),
  shopify('Inventory quantity', ''),
  'sku,product_type,name,price,qty\nS,simple,Oak stool,40,',
  'sku,product_type,name,price,manage_stock,is_in_stock\nS,simple,Oak stool,40,1,1',
])('a tracked row with no quantity leaves a new product untracked, keeps 7, and warns: %#', async (text) => {
  const warning = expect.stringContaining('no quantity for the stock in row 2');
  expect([(await send(text)).warnings, await stockOf()]).toEqual([[warning], undefined]);
  await stockSeven();
  expect([(await send(text)).warnings, await stockOf()]).toEqual([[warning], 7]);
});

test('a sheet that says only "in stock" keeps the count, and one with only a count replaces it', async () => {
  await stockSeven();
  await send('Name,Price,In stock?\nOak stool,40,1');
  await send('sku,product_type,name,price,is_in_stock\nS,simple,Oak stool,40,1');
  expect(await stockOf()).toBe(7);
  await send('Handle,Title,Price,Inventory quantity\noak-stool,Oak stool,40,3');
  expect(await stockOf()).toBe(3);
});

test('each variant keeps its own count', async () => {
  const sizes = (small, large) =>
    `Handle,Title,Option1 Name,Option1 Value,Price,Inventory tracker,Inventory quantity\ntee,Tee,Size,S,9,shopify,${small}\ntee,,,L,9,shopify,${large}`;
  await send(sizes(4, 5));
  await send(sizes('', 0));
  expect((await findCatalogueProduct('tee')).variants.map(({ stock }) => stock)).toEqual([4, 0]);
});

test('a file that ends the tracking of stock says so', async () => {
  for (const text of [
    '{"products": [{"name": "Oak stool", "price": 4000}]}',
    'Name,Price,Stock\nOak stool,40,',
  ]) {
    await stockSeven();
    expect((await send(text)).warnings).toEqual([expect.stringContaining('no longer tracked for 1 product')]);
  }
});

test('stock is summed over locations, under each of its headings', async () => {
  await send(sample('shopify-matrixify-stock.csv'));
  expect(await findCatalogueProduct('ash-tray')).toMatchObject({ stock: 9, weightGrams: 400 });
  for (const [headings, cells, stock] of [
    ['Inventory Available: A,Inventory Available: B,Inventory Available: C', '9,2,not stocked', 11],
    ['Inventory Available: A,Inventory On Hand: A,Inventory Incoming: A', '3,5,20', 3],
    ['Inventory On Hand: A,Inventory Committed: A,Variant Inventory Adjust', '5,1,0', 4],
    ['Total Inventory Qty', '6', 6],
    ['Stock', '8', 8],
  ]) {
    await send(shopify(headings, cells));
    expect(await stockOf(), headings).toBe(stock);
  }
});

test('an adjustment or a command to delete is refused', async () => {
  expect(refused(await attempt(shopify('Variant Inventory Adjust', '-2'))).detail).toContain(
    'Give the new count',
  );
  for (const heading of ['Command', 'Variant Command'])
    expect(refused(await attempt(shopify(heading, 'DELETE'))).detail).toContain('Remove its rows');
});
