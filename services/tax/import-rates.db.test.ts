import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { loadTerms } from '@/db/repositories/basket/terms';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { browseRates } from '@/db/repositories/tax/browse-rates';
import { listAllTaxRates } from '@/db/repositories/tax/find-tax';
import { withPostcodeRates } from '@/db/repositories/tax/postcode-rates';
import { saveTaxRate } from '@/db/repositories/tax/tax';
import { describePlaces } from '@/domain/addresses/places';
import { catalogue } from '@/domain/catalogue/schema';
import { accepted, refused } from '@/testing/samples';
import { importCatalogue } from '../imports/import-catalogue';
import { importRates } from './import-rates';
import { ratesCsv } from './rates-csv';

const sheet = (...rows) => new Blob([['Country,State,ZIP,Rate,Name,Priority,Class', ...rows].join('\n')]);
const stored = async () =>
  (await listAllTaxRates()).map(({ percent, places }) => `${percent} ${describePlaces(places, 'en')}`).sort();
const importShop = (shop) => importCatalogue(catalogue.parse({ shop, products: [] }));

test('a sheet changes only the places that it names, unless it replaces their class', async () => {
  accepted(
    await saveTaxRate({ taxClass: 'standard', percent: 20, places: [{ country: 'FR' }, { country: 'DE' }] }),
  );
  accepted(await importRates(sheet('GB,,,5,,,Reduced'), {}));
  const file = sheet('DE,,,19', 'IE,,,23');

  expect(accepted(await importRates(file, { previews: true }))).toMatchObject({ added: 1, changed: 1 });
  expect(await stored()).toEqual(['20 France, Germany', '5 United Kingdom']);
  accepted(await importRates(file, {}));
  expect(await stored()).toEqual(['19 Germany', '20 France', '23 Ireland', '5 United Kingdom']);
  expect(accepted(await importRates(file, { replaces: true }))).toMatchObject({ removed: 1, unchanged: 2 });
  expect(await stored()).toEqual(['19 Germany', '23 Ireland', '5 United Kingdom']);
});

test('one wrong row keeps all the others out', async () => {
  expect(refused(await importRates(sheet('DE,,,19', 'FR,,,lots'), {})).detail).toContain('Row 3');
  expect(await stored()).toEqual([]);
});

test('an export imports again with no change', async () => {
  accepted(await importRates(sheet('CA,,,5,=GST', 'CA,BC,,7,PST,2', 'GB,,PA2 *;E*,0', ',,,1,,,Books'), {}));
  const exported = new Blob([await text(ratesCsv())]);
  expect(accepted(await importRates(exported, { replaces: true }))).toEqual({
    added: 0,
    changed: 0,
    removed: 0,
    unchanged: 5,
    warnings: [],
  });
});

test('of thousands of rates for ZIP codes, a basket loads its own and the admin a screenful', async () => {
  const zips = Array.from({ length: 2_000 }, (_row, index) => `US,TX,${77_000 + index},2,Local,2`);
  accepted(await importRates(sheet(...zips, 'US,TX,,6.25,State'), {}));
  const terms = await loadTerms();
  const austin = { country: 'US', postcode: '78701-1234' };

  expect(terms.rates).toHaveLength(1);
  expect((await withPostcodeRates(terms, austin)).rates).toMatchObject([
    { name: 'State' },
    { places: [{ postcode: '78701' }] },
  ]);
  expect((await browseRates()).get('standard')).toMatchObject({ total: 2_001, shown: { length: 15 } });
  expect((await browseRates(austin)).get('standard').shown).toHaveLength(1);
  const again = {
    taxClass: 'standard',
    percent: 1,
    level: 2,
    places: [{ country: 'US', postcode: '78701' }],
  };
  expect(refused(await saveTaxRate(again)).field).toBe('places');
});

test('catalogue JSON carries the rates in and out, and leaves them when it does not name them', async () => {
  const taxRates = [
    { percent: 20, places: 'United Kingdom, Isle of Man' },
    { percent: 7, places: 'Canada / BC', class: 'reduced', name: 'PST', level: 2, taxesDelivery: false },
  ];
  accepted(await importShop({ taxRates: [{ percent: 1, places: ['FR', 'DE'] }] }));
  accepted(await importShop({ taxFollowsAddress: true, taxRates }));
  accepted(await importShop({ name: 'Ours' }));
  expect((await exportCatalogue()).shop).toMatchObject({ taxFollowsAddress: true, taxRates });

  const wrong = { name: 'Theirs', taxRates: [{ percent: 5, places: 'Atlantis' }] };
  expect(refused(await importShop(wrong)).detail).toContain('shop.taxRates[0].places: “Atlantis”');
  expect((await exportCatalogue()).shop).toMatchObject({ name: 'Ours', taxRates });
});
