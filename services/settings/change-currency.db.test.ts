import { beforeEach, expect, test } from 'vitest';
import { z } from 'zod';
import { pool } from '@/db/client';
import { loadTerms } from '@/db/repositories/basket/terms';
import { exportCatalogue, findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { findDocument } from '@/db/repositories/content/documents';
import { compareVersions, listVersions } from '@/db/repositories/content/history';
import { searchCustomers } from '@/db/repositories/customers/find-customers';
import { listStoredSettings } from '@/db/repositories/plugins/plugin-settings';
import { loadPriceLists } from '@/db/repositories/price-lists/load-price-lists';
import { getDashboard } from '@/db/repositories/reports/dashboard';
import { getShop } from '@/db/repositories/settings/settings';
import { newEditor } from '@/testing/content';
import { holdOpen } from '@/testing/hold-open';
import { amend, current, markPaid, offerCode, orderOf } from '@/testing/orders';
import { addCalculatedMethod, withPlugins } from '@/testing/plugins';
import { accepted, checkout, optionOf, refused, valueOf } from '@/testing/samples';
import { editOffer, newShopper, productId, reimport, stockSamples } from '@/testing/shop';
import { signedIn } from '@/testing/staff';
import { placeOrder } from '../checkout/place-order';
import { restoreVersion } from '../content/restore-version';
import { importCatalogue } from '../imports/import-catalogue';
import { savePriceList } from '../price-lists/save-price-lists';
import { changeCurrency } from './change-currency';
import { listMissingRates, saveMissingRate } from './former-rates';

beforeEach(stockSamples);

const toEuros = { from: 'GBP', to: 'EUR', rate: 1.17, roundTo: 10, confirmed: true };
const convert = async (choice = {}) => accepted(await changeCurrency({ ...toEuros, ...choice }));
const product = async (path: string) => (await findCatalogueProduct(path))!;
const takings = async () => (await getDashboard()).sales.at(-1)!.takings;
const spend = async () => (await searchCustomers({ q: checkout.email, kind: '' }, 1, 1)).items[0].spend;

test('converting reaches every kind of price, a sale, its history and the listing', async () => {
  await reimport('oak-board', (board) => (board.terms = { salePrice: 2000, deliverySurcharge: 300 }));
  await convert();

  const cushion = await product('cushion');
  expect([cushion.price, valueOf(cushion, 'fabric', 'velvet').price]).toEqual([4680, 1400]);
  expect(['monogram', 'rush'].map((key) => optionOf(cushion, key).price)).toEqual([590, { percent: 15 }]);
  expect(valueOf(await product('curtain'), 'fabric', 'cotton').price).toMatchObject({ rate: 5616 });
  expect(optionOf(await product('roller-blind'), 'width').price).toMatchObject({
    grid: {
      prices: [
        [4560, 6320, 8420],
        [5620, 8070, 10_880],
      ],
    },
  });
  expect((await product('photo-mug')).variants?.at(-1)).toMatchObject({ price: 1640 });
  expect(await product('oak-board')).toMatchObject({
    price: 2930,
    terms: { salePrice: 2340, deliverySurcharge: 350 },
    options: [{ price: { perCharacter: 117 } }],
  });
  const [board] = await pool()`select lowest_price::int, usual_price::int, records
    from products join price_histories on product_id = id where id = ${await productId('oak-board')}`;
  expect([board.lowest_price, board.usual_price]).toEqual([2340, 2930]);
  expect(JSON.stringify(board.records)).not.toMatch(/2500|2000/);
});

test('converting reaches events, drafts, retired values, delivery, codes and plug-ins’ settings', async () => {
  const editor = await newEditor();
  const event = await editor.publish('event', 'Class', { price: 1000, spaces: 5 });
  accepted(await editor.save(event, { price: 2000 }, 'keep'));
  accepted(await editOffer('cushion', (offer) => void optionOf(offer, 'trims').values.pop()));
  await pool()`update delivery_methods set price = 400, free_from = 5000, bands = '[{"upToGrams": 500, "price": 300}]'`;
  await offerCode({ minimumSpend: 3000 });
  await offerCode({ code: 'TEN', kind: 'percent', value: 10 });
  const settings = z.object({ fee: z.int().meta({ money: true }), days: z.int() });
  withPlugins({ deliveryCalculators: [{ code: 'courier', name: 'Courier', settings, price: () => null }] });
  await addCalculatedMethod('courier', { 'settings.fee': '2.00', 'settings.days': '200' });
  await convert({ rate: 2 });

  expect(await findDocument(event)).toMatchObject({ live: { price: 2000 }, values: { price: 4000 } });
  expect(await pool()`select price::int, stock from variants where product_id = ${event}`).toEqual([
    { price: 2000, stock: 5 },
  ]);
  expect(await pool()`select price_rule from product_option_values where retired_at is not null`).toEqual([
    { price_rule: 900 },
  ]);
  expect((await loadTerms()).zones[0].methods[0]).toMatchObject({
    price: 800,
    freeFrom: 10_000,
    bands: [{ upToGrams: 500, price: 600 }],
  });
  expect(await pool()`select value::int, minimum_spend::int from discounts order by id`).toEqual([
    { value: 1000, minimum_spend: 6000 },
    { value: 10, minimum_spend: null },
  ]);
  expect(await listStoredSettings()).toMatchObject([{ plain: { fee: 400, days: 200 } }]);
});

test('a foreign list keeps its prices, and one in the shop’s own currency is converted', async () => {
  accepted(await savePriceList({ key: 'us', currency: 'USD', countries: ['US'], rate: 1.3 }));
  accepted(await savePriceList({ key: 'islands', countries: ['JE'], percent: 10 }));
  await reimport('oak-board', (board) => (board.prices = { us: 3500, islands: 2000 }));
  await convert({ rate: 1.25 });
  expect(await loadPriceLists()).toMatchObject([
    { currency: 'USD', rate: 1.04 },
    { currency: 'EUR', rate: 1 },
  ]);
  expect((await exportCatalogue()).products.find(({ path }) => path === 'oak-board')?.prices).toEqual({
    us: 3500,
    islands: 2500,
  });
});

test('a preview and a refusal change nothing, and a repeat does not convert twice', async () => {
  const before = await exportCatalogue();
  const { prices } = await convert({ confirmed: false });
  expect(prices).toContainEqual({ kind: 'For sale', name: 'Oak board', amount: 2500, after: 2930 });
  const tooLarge = await changeCurrency({ ...toEuros, to: 'IDR', rate: 200_000 });
  expect(refused(tooLarge).detail).toMatch('the most that anything can cost');
  expect(await exportCatalogue()).toEqual(before);
  await convert();
  expect(refused(await changeCurrency(toEuros)).detail).toMatch('already changed, to EUR');
});

test('declining keeps the figures, whatever the number of decimals', async () => {
  await convert({ to: 'KWD', rate: null, roundTo: null });
  expect(valueOf(await product('cushion'), 'trims', 'tassels').price).toBe(4500);
  await convert({ from: 'KWD', to: 'JPY', rate: null, roundTo: null });
  expect((await product('cushion')).price).toBe(40);
});

test('the conversion is a version, and an older one is converted as it is restored', async () => {
  const id = await productId('oak-board');
  await reimport('oak-board', (board) => (board.price = 3000));
  await convert();
  const [converted, second, first] = await listVersions(id);
  expect(await compareVersions(id, second.id, converted.id, await getShop())).toMatchObject([
    { name: 'price', before: '£30.00', after: '€35.10' },
  ]);
  accepted(await restoreVersion(id, first.id, await signedIn('editor')));
  expect((await product('oak-board')).price).toBe(2930);
  accepted(await restoreVersion(id, converted.id, await signedIn('editor')));
  expect((await product('oak-board')).price).toBe(3510);
});

test('a checkout with a code and counted stock does not wait for it', async () => {
  await offerCode();
  const [shopper, owner] = [newShopper(), await signedIn('administrator')];
  await shopper.add('oak-board');
  await pool()`update baskets set discount_id = (select id from discounts)`;
  const changed = await holdOpen(
    () => changeCurrency(toEuros, owner),
    async () => expect(await shopper.order()).toMatchObject({ currency: 'GBP', total: 2000 }),
  );
  accepted(changed);
});

test('an open basket moves to the new prices, and is not told of a rise', async () => {
  const shopper = newShopper();
  await shopper.add('cushion', { fabric: 'velvet' });
  await convert();
  expect(await shopper.line()).toMatchObject({
    line: { seenAs: { currency: 'GBP', unitPrice: 5200, isFormerCurrency: true } },
    today: { unitPrice: 6080 },
    changes: [],
  });
  expect(refused(await placeOrder(shopper, { ...checkout, expectedTotal: 5200 })).code).toBe('total-changed');
});

test('an old order keeps its currency, is corrected in it, and still counts in reports', async () => {
  const order = await markPaid((await orderOf('cushion')).number);
  expect(refused(await changeCurrency({ ...toEuros, rate: null, roundTo: null })).field).toBe('rate');
  await convert({ rate: 1.25 });
  await markPaid((await orderOf('cushion')).number);
  expect([await takings(), await spend()]).toEqual([10_000, 10_000]);
  accepted(await amend(order, { fabric: 'velvet' }));
  expect(await current(order)).toMatchObject({ currency: 'GBP', total: 5200 });
});

test('after an import changes the currency, reports say what they lack until the rate is given', async () => {
  const order = await markPaid((await orderOf('cushion')).number);
  accepted(await importCatalogue({ shop: { currency: 'EUR' }, products: [] }));
  expect([await takings(), (await getDashboard()).lacksRate]).toEqual([0, true]);
  expect(refused(await amend(order, { fabric: 'velvet' })).detail).toMatch('without a rate');
  expect(await listMissingRates()).toEqual([{ from: 'GBP', to: 'EUR' }]);
  accepted(await saveMissingRate({ from: 'GBP', to: 'EUR', rate: 1.2 }));
  expect([await takings(), (await getDashboard()).lacksRate, await listMissingRates()]).toEqual([
    4800,
    false,
    [],
  ]);
});
