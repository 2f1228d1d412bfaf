import { buffer } from 'node:stream/consumers';
import { beforeEach, describe, expect, test } from 'vitest';
import { deleteGroup, listGroups } from '@/db/repositories/accounts/groups';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { continueReindexing, REINDEX_BATCH_SIZE } from '@/db/repositories/catalogue/reindex';
import { describePriceLists } from '@/db/repositories/price-lists/write-price-lists';
import { pruneListingSets } from '@/db/repositories/pricing/listing-sets';
import { startAdminApi } from '@/testing/admin-api';
import { euros, sellIn } from '@/testing/price-lists';
import { accepted, listed, optionOf, refused, valueOf } from '@/testing/samples';
import { editOffer, reimport, stockSamples } from '@/testing/shop';
import { exportFile } from '../imports/export-file';
import { importCatalogue } from '../imports/import-catalogue';
import { importFile } from '../imports/import-file';
import { removePriceList } from './remove-price-list';
import { savePriceList } from './save-price-lists';

beforeEach(async () => {
  await stockSamples();
  await sellIn();
});

async function setPricesByHand() {
  await reimport('photo-mug', (mug) => {
    mug.prices = { eu: 1111 };
    mug.variants![1].prices = { eu: 2222 };
    optionOf(mug, 'photo').prices = { eu: 333 };
    valueOf(mug, 'glaze', 'black').prices = { eu: 44 };
  });
}

const handSetPrices = async () =>
  JSON.stringify((await exportCatalogue()).products)
    .match(/(?<="eu":)\d+/g)
    ?.sort();
const ALL_FOUR = ['1111', '2222', '333', '44'];

describe('a listing', () => {
  const list = async (query = {}) =>
    (await listProducts({ priceList: 'eu', sort: 'price-low', ...query })).items.map(
      ({ path, lowestPrice }) => `${path} ${lowestPrice}`,
    );

  test('sorts and filters by the list’s prices, hand-set ones included', async () => {
    await reimport('cushion', (cushion) => {
      cushion.prices = { eu: 1000 };
      valueOf(cushion, 'fabric', 'velvet').prices = { eu: 50 };
    });
    await pruneListingSets();
    expect(await list()).toEqual([
      'cushion 1000',
      'curtain 1120',
      'photo-mug 1400',
      'oak-board 2930',
      'roller-blind 4560',
    ]);
    expect(await list({ filters: { min: 2600, max: 3000 } })).toEqual(['oak-board 2930']);
    expect(await list({ filters: { max: 1050, options: { fabric: ['velvet'] } } })).toEqual(['cushion 1050']);
    expect(await list({ priceList: undefined, filters: { min: 4000 } })).toEqual(['cushion 4000']);
  });

  test('follows a new rate and a sale', async () => {
    await reimport('oak-board', (board) => (board.terms = { salePrice: 2000 }));
    await sellIn({ ...euros, rate: 2 });
    const { items } = await listProducts({ priceList: 'eu', filters: { min: 4000, max: 4000 } });
    expect(items).toMatchObject([{ path: 'oak-board', price: 5000, lowestPrice: 4000, usualPrice: 5000 }]);
  });

  test('of a large catalogue is complete at once in a new list, and exact after the job', async () => {
    const products = Array.from({ length: REINDEX_BATCH_SIZE }, (_, index) => ({
      name: `Peg ${index}`,
      price: 100,
    }));
    accepted(await importCatalogue({ products }));
    await sellIn({ key: 'jp', currency: 'JPY', countries: ['JP'], rate: 200 });
    const velvet = { priceList: 'jp', filters: { options: { fabric: ['velvet'] } } };
    expect((await listProducts({ priceList: 'jp', filters: { min: 200 } })).total).toBe(
      REINDEX_BATCH_SIZE + 5,
    );
    expect(await list(velvet)).toEqual(['cushion 8000']);
    await continueReindexing(60_000);
    expect(await list(velvet)).toEqual(['cushion 10400']);
  });
});

describe('a list', () => {
  test.each([
    [{ key: 'b', countries: ['AT', 'FR'] }, 'countries', 'France is in the price list “eu” already'],
    [{ key: 'b', currency: 'JPY' }, 'rate', 'needs a rate'],
    [{ ...euros, currency: 'USD' }, 'currency', 'has prices set by hand in EUR, on 1 product'],
  ])('such as %o is refused, and nothing changes', async (list, field, reason) => {
    await setPricesByHand();
    expect(refused(await savePriceList(list))).toMatchObject({
      field,
      detail: expect.stringContaining(reason),
    });
    expect(await describePriceLists()).toMatchObject([euros]);
  });

  test('for a group may share a country with everyone’s, and keeps its group from being deleted', async () => {
    await sellIn({ ...euros, key: 'trade', group: 'Trade' });
    const [trade] = await listGroups();
    expect(refused(await deleteGroup(trade.id)).detail).toContain('price list “trade”');
  });

  test('takes its hand-set prices with it when it is removed', async () => {
    await setPricesByHand();
    accepted(await removePriceList('eu'));
    expect(JSON.stringify((await exportCatalogue()).products)).not.toContain('"prices":{');
  });

  test('is managed through the admin API with the scope for settings, and each change is logged', async () => {
    expect((await (await startAdminApi(['products:write']))('PUT /price-lists/eu', euros)).status).toBe(403);
    const admin = await startAdminApi(['settings:read', 'settings:write']);
    const saved = (await admin('PUT /price-lists/eu', { ...euros, rate: 1.2 })).json;
    expect((await admin('GET /price-lists')).json.items).toEqual([saved]);
    expect((await admin('DELETE /price-lists/eu')).json).toEqual(saved);
    expect((await admin('GET /price-lists/eu')).status).toBe(404);
    expect((await listChanges({ areas: ['settings'], size: 2 })).items.map(({ summary }) => summary)).toEqual(
      ['Removed the price list eu', 'Changed the price list eu, and its rate from 1.17 to 1.2'],
    );
  });
});

describe('hand-set prices', () => {
  test('are saved from the editor, which says what changed', async () => {
    const impact = accepted(await editOffer('cushion', (offer) => ({ ...offer, prices: { eu: 4900 } })));
    expect(impact.changes).toEqual(['Added the hand-set price of the product in the list “eu”']);
    expect(await handSetPrices()).toEqual(['4900']);
    accepted(await editOffer('cushion', (offer) => ({ ...offer, prices: undefined })));
    expect(await handSetPrices()).toBeUndefined();
  });

  test('are refused for a list that the shop does not have', async () => {
    const products = [{ ...listed('cushion'), prices: { us: 5000 } }];
    expect(refused(await importCatalogue({ products })).detail).toContain('“us”, which is not a price list');
  });

  test.each(['json', 'csv'] as const)('go out and in again with their lists, as %s', async (format) => {
    await setPricesByHand();
    const [lists, file] = [await describePriceLists(), await buffer(await exportFile(format))];
    accepted(await removePriceList('eu'));
    accepted(await importFile(file));
    expect([await describePriceLists(), await handSetPrices()]).toEqual([lists, ALL_FOUR]);
  });

  test('survive a sheet that is older than they are, and another shop’s sheet', async () => {
    const older = await buffer(await exportFile('csv'));
    await setPricesByHand();
    accepted(await importFile(older));
    expect(await handSetPrices()).toEqual(ALL_FOUR);
    accepted(await importFile(Buffer.from('Name,Price\nPhoto mug,13.00\n')));
    expect(await handSetPrices()).toEqual(ALL_FOUR);
  });

  test('are kept when a file moves a country from one list to another', async () => {
    await setPricesByHand();
    const priceLists = [
      { key: 'fr', countries: ['FR'] },
      { ...euros, countries: ['DE'] },
    ];
    accepted(await importCatalogue({ priceLists, products: [] }));
    expect((await describePriceLists()).map(({ countries }) => countries)).toEqual([['DE'], ['FR']]);
    expect(await handSetPrices()).toEqual(ALL_FOUR);
  });
});
