import { expect, test } from 'vitest';
import { loadTerms } from '@/db/repositories/basket/terms';
import { exportCatalogue, findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { getShop } from '@/db/repositories/settings/settings';
import type { FirstRun } from '@/domain/settings/first-run';
import { accepted, refused } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { upgradeFrom020 } from '@/testing/upgrade';
import { importFile } from '../imports/import-file';
import { fillNewShop } from './fill-new-shop';
import { finishFirstRun } from './finish-first-run';
import { getChecklist } from './get-checklist';

const german: FirstRun = {
  name: 'Musterdruck',
  country: 'DE',
  language: 'de',
  locale: 'de-DE',
  currency: 'EUR',
  units: 'metric',
  timeZone: 'Europe/Berlin',
  pricesIncludeTax: true,
  taxName: 'MwSt.',
  delivery: { home: 490, abroad: null },
};

const needed = async (name: string) => (await getChecklist()).find((step) => step.name === name)?.needed;
const importShop = (shop: object) => importFile(Buffer.from(JSON.stringify({ shop, products: [] })));

test('a new shop is asked once, and then delivers at home in its own words', async () => {
  await fillNewShop({ demo: false });
  expect(await needed('Country and currency')).toMatch('Say where the shop is');
  expect(await needed('Delivery')).toMatch('free to anywhere in the world');

  accepted(await finishFirstRun(german));
  expect(await getShop()).toMatchObject({
    name: 'Musterdruck',
    tagline: 'Auf Bestellung gefertigt',
    languages: ['de'],
    locale: 'de-DE',
    currency: 'EUR',
    timeZone: 'Europe/Berlin',
  });
  expect((await exportCatalogue()).pages).toMatchObject([{ path: 'home', name: 'Startseite' }]);
  expect((await loadTerms()).zones).toMatchObject([
    { name: 'Germany', places: [{ country: 'DE' }], methods: [{ name: 'Standardversand', price: 490 }] },
  ]);
  expect([await needed('Country and currency'), await needed('Delivery')]).toEqual([undefined, undefined]);
  expect(refused(await finishFirstRun(german)).code).toBe('conflict');
});

test('prices that were entered first keep their figures, and the rest of the world can have a price', async () => {
  await stockSamples();
  accepted(
    await finishFirstRun({
      ...german,
      country: 'JP',
      currency: 'JPY',
      delivery: { home: 600, abroad: 2500 },
    }),
  );
  expect((await findCatalogueProduct('oak-board'))?.price).toBe(25);
  expect((await loadTerms()).zones).toMatchObject([
    { places: [{ country: 'JP' }], methods: [{ price: 600 }] },
    { places: [], methods: [{ price: 2500 }] },
  ]);
});

test('the demo is never asked', async () => {
  await fillNewShop({ demo: true });
  expect((await getShop()).awaitsFirstRun).toBe(false);
});

test('an upgraded shop is never asked', async () => {
  await upgradeFrom020(`insert into content (type, path, active, position) values ('page', 'home', true, 0)`);
  expect((await getShop()).awaitsFirstRun).toBe(false);
});

test('an import changes only the fields that it names, and an export gives them back', async () => {
  const before = await getShop();
  accepted(await importShop({ country: 'us' }));
  expect(await getShop()).toEqual({ ...before, country: 'US', awaitsFirstRun: false });
  expect(accepted(await importShop({ currency: 'USD' })).warnings).toEqual([]);
  expect(await getShop()).toMatchObject({ currency: 'USD', units: 'metric', pricesIncludeTax: true });
  expect((await exportCatalogue()).shop).toMatchObject({ currency: 'USD', country: 'US' });
  expect((await loadTerms()).zones).toMatchObject([{ places: [], methods: [{ price: 0 }] }]);
  expect(refused(await importShop({ currency: 'pounds' })).detail).toMatch('such as GBP');
});

test('a file in another currency has its own amounts, and warns that the others keep their figures', async () => {
  await stockSamples();
  const file = { shop: { currency: 'JPY' }, products: [{ path: 'fan', name: 'Fan', price: 1200 }] };
  const { warnings } = accepted(await importFile(Buffer.from(JSON.stringify(file))));
  expect(warnings).toContainEqual(expect.stringContaining('from GBP to JPY'));
  expect([await findCatalogueProduct('fan'), await findCatalogueProduct('cushion')]).toMatchObject([
    { price: 1200 },
    { price: 40 },
  ]);
});
