import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { beforeEach, expect, test } from 'vitest';
import { exportCatalogue, findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { sheetOf } from '@/testing/files';
import { accepted, listed, refused } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { exportFile } from '../export-file';
import { importCatalogue } from '../import-catalogue';
import { importFile } from '../import-file';

const exported = async () => parse(await buffer(await exportFile('csv')), { bom: true, columns: true });
const send = (rows, options?) => importFile(Buffer.from(sheetOf(rows)), options);
const without = (rows, ...columns) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).filter(([column]) => !columns.includes(column))));

beforeEach(async () => {
  await stockSamples();
  await importCatalogue({
    products: [
      { name: 'Unpriced', price: 0, active: false },
      { name: 'Withdrawn', price: 900, active: false, terms: { leadDays: 4, salePrice: 800 } },
    ],
    pages: [{ name: 'Long', inMenu: false, body: `<p>${'word '.repeat(8_000)}end</p>` }],
  });
});

test.each([
  [
    'cut down to a few columns',
    (rows) => without(rows, 'SKU', 'Stock', 'Sale price', 'Published', 'Categories', 'Summary', 'Body'),
  ],
  ['filtered down to its products', (rows) => rows.filter((row) => row['Row kind'] === 'product')],
  [
    'left with products and pages but no Details',
    (rows) =>
      without(
        rows.filter((row) => /product|page/.test(row['Row kind'])),
        'Details',
        'Choices',
        'Body',
      ),
  ],
  [
    'sorted so that `more` rows leave their page',
    (rows) => [
      ...rows.filter((row) => row['Row kind'] === 'more').reverse(),
      ...rows.filter((row) => row['Row kind'] !== 'more'),
    ],
  ],
  [
    'as the first release wrote it',
    (rows) =>
      rows.map((row) =>
        row['Row kind'] === 'more'
          ? { ...row, Path: '', Name: '' }
          : { ...row, Details: row.Details.replace(/^continued$/, '') },
      ),
  ],
])('an export %s changes nothing', async (_how, change) => {
  const before = await exportCatalogue();
  expect(accepted(await send(change(await exported())))).toMatchObject({ drafts: 2, warnings: [] });
  expect(await exportCatalogue()).toEqual(before);
});

test('a page that has lost its `more` rows is refused', async () => {
  const rows = (await exported()).filter((row) => row['Row kind'] !== 'more');
  expect(refused(await send(rows)).detail).toMatch(/column "Details": Is continued in "more" rows/);
});

test.each([
  ['any sheet', (name, price) => ({ Name: name, 'Regular price': price })],
  ['Shopify', (name, price) => ({ Handle: name, Title: name, 'Variant Price': price })],
])(
  'a price list from %s changes prices alone, and publishes only what was waiting for one',
  async (_from, rowOf) => {
    accepted(await send(['Cushion', 'Oak board', 'Unpriced', 'Withdrawn'].map((name) => rowOf(name, 44))));
    for (const path of ['cushion', 'oak-board'])
      expect(await findCatalogueProduct(path)).toEqual({ ...listed(path), price: 4400 });
    expect([await findCatalogueProduct('unpriced'), await findCatalogueProduct('withdrawn')]).toMatchObject([
      { price: 4400 },
      undefined,
    ]);
  },
);

test('a blank cell empties its field', async () => {
  accepted(await send([{ Name: 'Oak board', 'Regular price': 25, Stock: '' }]));
  expect((await findCatalogueProduct('oak-board')).stock).toBeUndefined();
});

test('a dry run says what would be retired, and which new price no shopper would pay', async () => {
  const edited = (await exported())
    .filter(({ Path, Choices }) => !(Path === 'cushion' && Choices === 'fabric=linen'))
    .map((row) => (row.Name === 'Photo mug' ? { ...row, Price: '49.50' } : row));
  let rows;
  const { warnings } = accepted(await send(edited, { dryRun: true, onRows: (given) => (rows = given) }));
  expect(warnings).toEqual([
    'What the file no longer lists is retired from 1 product, such as "Cushion". Retired Fabric: Linen.',
    'A new price changes nothing that shoppers pay for 1 product, such as "Photo mug". Changed the base price from £12.00 to £49.50, though every variant has a price of its own.',
  ]);
  expect(rows[0]).toEqual([2, 'Cushion', '/products/cushion', 'Updated', 'Retired Fabric: Linen.']);
});

test('the report by row says that pictures are not shown yet', async () => {
  let rows;
  const file = [{ Name: 'Jug', 'Regular price': 9, Images: 'https://old.example/jug.jpg' }];
  expect(accepted(await send(file, { onRows: (given) => (rows = given) })).picturesToFetch).toBe(1);
  expect(rows.at(-1)[4]).toMatch(/^Not shown until/);
});
