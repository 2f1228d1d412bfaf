import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { configure } from '@/domain/pricing/configure';
import { struckPrice } from '@/domain/pricing/prior-price';
import { addDays, dateIn } from '@/domain/shared/dates';
import { restoreVersion } from '@/services/content/restore-version';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { newEditor } from '@/testing/content';
import { accepted } from '@/testing/samples';
import { editOffer, newCustomer, productId, reimport, stockSamples } from '@/testing/shop';
import { findDocument } from '../content/documents';
import { startAndStopSales } from '../pricing/listing-prices';
import { contextOf, getShop } from '../settings/settings';
import { findForSale } from './find-product';
import { listProducts } from './list-products';

const today = () => dateIn('Europe/London', new Date());
const setOffer = async (path, changes) =>
  accepted(await editOffer(path, (offer) => ({ ...offer, ...changes })));

async function wait(days) {
  vi.setSystemTime(`${addDays(today(), days)}T12:00Z`);
  await startAndStopSales();
}

/** What is struck through in a listing, and on the product's page. */
async function struck(path, input = {}) {
  const context = contextOf(await getShop());
  const product = await findForSale(await productId(path));
  const { usualPrice } = (await listProducts({})).items.find((item) => item.path === path);
  return [usualPrice, struckPrice(product, configure(product, input, context), context) ?? null];
}

beforeEach(stockSamples);
afterEach(() => vi.useRealTimers());

test('a price that an editor or an import raises just before a sale is not the one struck through', async () => {
  await setOffer('oak-board', { price: 4000 });
  await reimport('oak-board', (board) => Object.assign(board, { price: 5000, terms: { salePrice: 2000 } }));
  expect(await struck('oak-board')).toEqual([2500, 2500]);
});

test('nothing is struck through for a sale that is not below the earlier price', async () => {
  await setOffer('oak-board', { price: 4000, terms: { salePrice: 2500 } });
  expect(await struck('oak-board')).toEqual([null, null]);
});

test('a raised price is struck through once it has stood for 30 days', async () => {
  await setOffer('oak-board', { price: 4000, terms: { salePrice: 2500, saleFrom: addDays(today(), 31) } });
  await wait(31);
  expect(await struck('oak-board')).toEqual([4000, 4000]);
});

test('a price that came back with a restored version counts', async () => {
  const id = await productId('oak-board');
  const first = (await findForSale(id)).versionId;
  await setOffer('oak-board', { price: 4000 });
  await wait(40);
  accepted(await restoreVersion(id, first, (await newCustomer()).userId));
  await setOffer('oak-board', { price: 4000, terms: { salePrice: 2000 } });
  expect(await struck('oak-board')).toEqual([2500, 2500]);
});

test('a price that was only previewed does not count', async () => {
  accepted(await editOffer('oak-board', (offer) => ({ ...offer, price: 100 }), false));
  await setOffer('oak-board', { terms: { salePrice: 2000 } });
  expect(await struck('oak-board')).toEqual([2500, 2500]);
});

test('a variant’s page strikes its own earlier price, though the listing’s is not on sale', async () => {
  await reimport('photo-mug', (mug) => Object.assign(mug.variants[1], { price: 2000, salePrice: 1300 }));
  expect(await struck('photo-mug', { glaze: 'black' })).toEqual([null, 1400]);
});

test('the prices of a draft do not count, whether an editor or an import publishes it', async () => {
  const editor = await newEditor();
  const id = await editor.draft('product', 'Pouf', { price: 0 });
  await setOffer('pouf', { price: 3000 });
  accepted(await editor.save(id, {}));
  expect((await findDocument(id)).row.active).toBe(true);
  accepted(await importCatalogue({ products: [{ name: 'Stool', price: 0, active: false }] }));
  accepted(await importCatalogue({ products: [{ name: 'Stool', price: 3000 }] }));

  for (const path of ['pouf', 'stool']) {
    await setOffer(path, { price: 9000, terms: { salePrice: 2000 } });
    expect(await struck(path)).toEqual([3000, 3000]);
  }
});
