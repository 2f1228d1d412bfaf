import { buffer } from 'node:stream/consumers';
import { beforeEach, expect, test } from 'vitest';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { sheetOf } from '@/testing/files';
import { accepted, listed, optionOf, sampleCatalogue } from '@/testing/samples';
import { reimport, stockSamples } from '@/testing/shop';
import { exportFile } from './export-file';
import { importFile } from './import-file';

const warningsOf = async (...products) =>
  accepted(await importFile(Buffer.from(JSON.stringify({ products })))).warnings;
const options = [{ key: 'unfinished', label: 'Unfinished', kind: 'toggle', price: -5000 }];

beforeEach(stockSamples);

test('sound prices, a draft and what is free on purpose give no warning', async () => {
  const free = { name: 'Swatch', price: 0, terms: { freeOnPurpose: true } };
  expect(
    await warningsOf(...sampleCatalogue().products, free, { name: 'Later', price: 0, active: false }),
  ).toEqual([]);
});

test('a value with no price is warned of', async () => {
  const curtain = listed('curtain');
  optionOf(curtain, 'fabric').values.push({ key: 'silk', label: 'Silk' });
  expect(await warningsOf(curtain)).toEqual([expect.stringMatching(/Fabric: Silk.* sold for nothing/)]);
});

test('a price below zero is warned of, even when the sale and the discount come from different files', async () => {
  expect(await warningsOf({ name: 'Chair', price: 10_000, terms: { salePrice: 4000 } })).toEqual([]);
  expect(await warningsOf({ name: 'Chair', price: 10_000, options })).toEqual([
    '"Chair" with Unfinished, in its sale, comes to -£10.00. What comes below zero is not sold.',
  ]);
});

test.each(['csv', 'json'])(
  '“free on purpose” and “made to order” go out and come back as %s',
  async (format) => {
    const terms = { freeOnPurpose: true, madeToOrder: false };
    await reimport('oak-board', (board) => (board.terms = terms));
    const file = await buffer(await exportFile(format));
    await reimport('oak-board', (board) => (board.terms = {}));
    accepted(await importFile(file));
    expect((await findCatalogueProduct('oak-board')).terms).toEqual(terms);
  },
);

test('a file with no column for those terms leaves them as they are', async () => {
  const terms = { freeOnPurpose: true, madeToOrder: true };
  await reimport('oak-board', (board) => (board.terms = terms));
  accepted(
    await importFile(Buffer.from(sheetOf([{ Type: 'simple', Name: 'Oak board', 'Regular price': 9 }]))),
  );
  expect(await findCatalogueProduct('oak-board')).toMatchObject({ price: 900, terms });
});
