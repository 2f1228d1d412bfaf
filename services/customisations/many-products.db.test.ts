import { expect, test } from 'vitest';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { continueReindexing } from '@/db/repositories/catalogue/reindex';
import { listLibrary } from '@/db/repositories/customisations/library';
import { search } from '@/db/repositories/search/search';
import { accepted, listed, refused } from '@/testing/samples';
import { newCustomer, newShopper, productId } from '@/testing/shop';
import { importCatalogue } from '../imports/import-catalogue';
import { editLibrary } from './edit-library';

const [fabric] = listed('cushion').options;
const [cotton, linen, velvet] = fabric.values;
const bag = (name, fields = {}) => ({ name, price: 100, options: [fabric], ...fields });

/** More plain bags than are examined singly, and then these products. Returns a way to edit their linen. */
async function stockBags(count, ...others) {
  const bags = Array.from({ length: count }, (_, index) => bag(`Bag ${index}`, { price: 100 + index }));
  for (const products of [bags, others]) accepted(await importCatalogue({ products }));
  await continueReindexing(Infinity);
  const { userId } = await newCustomer();
  const { id, values } = (await listLibrary()).find(({ key }) => key === 'fabric');
  const valueId = values.find(({ key }) => key === 'linen').id;
  return (edit) => editLibrary({ userId, confirmed: true }, id, { valueId, ...edit });
}

const logOf = async (path) =>
  (await listChanges({ productId: await productId(path), size: 9 })).items.map(
    ({ summary, productName }) => `${productName}: ${summary}`,
  );

test('a rename counts, logs and reindexes each product that it reaches, and no other', async () => {
  const edit = await stockBags(
    210,
    bag('Tote', { options: [{ ...fabric, label: 'Cloth' }] }),
    bag('Sack', { options: [{ ...fabric, values: [cotton, { ...linen, label: 'Hessian' }] }] }),
    bag('Purse', { options: [{ ...fabric, values: [cotton, velvet] }] }),
  );
  for (const [path, key] of [
    ['bag-3', 'linen'],
    ['bag-209', 'linen'],
    ['bag-209', 'velvet'],
    ['sack', 'linen'],
  ])
    await newShopper().add(path, { fabric: key });

  expect(accepted(await edit({ type: 'change-value', label: 'Flax' }))).toEqual({
    changes: [
      'Renamed Fabric: Linen to Flax',
      expect.stringMatching(/^On Bag 0, Bag 1, .* Bag 29 and more$/),
    ],
    products: 211,
    baskets: 2,
    savedOrders: 0,
  });
  expect(await Promise.all(['bag-209', 'tote', 'sack', 'purse'].map(logOf))).toEqual([
    ['Bag 209: Renamed Fabric: Linen to Flax'],
    ['Tote: Renamed Cloth: Linen to Flax'],
    [],
    [],
  ]);
  const { total, items } = await listChanges({ size: 3 });
  expect([total, items[2]]).toMatchObject([103, { productName: 'Bag 100', others: 109 }]);

  await continueReindexing(Infinity);
  expect((await search('flax', {})).total).toBe(211);
});

const lined = (keys) => ({
  key: 'lined',
  label: 'Lined',
  kind: 'toggle',
  when: { option: 'fabric', in: keys },
});
const variantsOf = (...keys) => keys.map((key) => ({ options: { fabric: key } }));

test.each([
  ['a condition', { options: [fabric, lined(['cotton'])] }, { options: [fabric, lined(['linen'])] }],
  ['its last variant', { variants: variantsOf('cotton') }, { variants: variantsOf('linen') }],
])(
  'a retirement is refused for the one product among many that needs the value for %s',
  async (_, safe, needy) => {
    const edit = await stockBags(102, bag('Tote', safe), bag('Sack', needy));
    expect(refused(await edit({ type: 'retire-value' })).detail).toMatch(/^That would break Sack/);
  },
);

test('a retirement is refused for the one product among many whose price would come to nothing', async () => {
  const options = [
    { ...fabric, default: 'linen', values: [linen, { ...velvet, price: 900 }] },
    { ...lined(), when: undefined, price: -100 },
  ];
  const edit = await stockBags(102, bag('Tote', { options, price: 5000 }), bag('Sack', { options }));
  expect(refused(await edit({ type: 'retire' })).detail).toMatch(
    /^"Sack" with Lined would be sold for nothing/,
  );
});

test('a retirement counts the baskets that hold a retired variant of any product in a group', async () => {
  const variants = variantsOf('cotton', 'linen');
  const edit = await stockBags(102, bag('Tote', { variants }), bag('Sack', { variants }));
  for (const key of ['cotton', 'linen']) await newShopper().add('sack', { fabric: key });

  expect(accepted(await edit({ type: 'retire-value' }))).toMatchObject({ products: 104, baskets: 1 });
  expect(await logOf('sack')).toEqual(['Sack: Retired the variant Linen', 'Sack: Retired Fabric: Linen']);
});
