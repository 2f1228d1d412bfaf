import { beforeEach, expect, test } from 'vitest';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { accepted } from '@/testing/samples';
import { newShopper } from '@/testing/shop';
import { pool } from '../../client';
import { pruneListingSets } from '../pricing/listing-sets';
import { listFacets } from './list-facets';
import { listProducts } from './list-products';

const choice = (key, prices) => ({
  key,
  label: key,
  kind: 'choice',
  required: true,
  values: Object.entries(prices).map(([value, price]) => ({
    key: value,
    label: value,
    ...(price && { price }),
  })),
});
const colours = choice('colour', { navy: 0, gold: 100 });

const products = [
  { name: 'Cushion', price: 1000, options: [choice('fabric', { cotton: 0, velvet: 3000 }), colours] },
  { name: 'Bolster', price: 2000, options: [choice('fabric', { linen: 0, velvet: 500 }), colours] },
  { name: 'Throw', price: 3000, stock: 0, options: [choice('fabric', { cotton: 0, velvet: 0 })] },
  { name: 'Hidden', price: 1, active: false, options: [choice('fabric', { cotton: 0, velvet: 0 })] },
  { name: 'Board', price: 500, stock: 1 },
];

beforeEach(async () => {
  accepted(await importCatalogue({ products }));
});

async function cards(filters, sort = 'price-low') {
  return (await listProducts({ filters, sort })).items.map(
    ({ name, lowestPrice }) => `${name} ${lowestPrice}`,
  );
}

async function counts(filters) {
  const values = (await listFacets({ filters })).flatMap(({ values }) => values);
  return Object.fromEntries(values.map(({ key, count }) => [key, count]));
}

test('a card’s price, the price filter and the price sort all follow the chosen values', async () => {
  const options = { fabric: ['velvet'] };
  expect(await cards({})).toEqual(['Board 500', 'Cushion 1000', 'Bolster 2000', 'Throw 3000']);
  expect(await cards({ options })).toEqual(['Bolster 2500', 'Throw 3000', 'Cushion 4000']);
  expect(await cards({ options, max: 3000 }, 'price-high')).toEqual(['Throw 3000', 'Bolster 2500']);
  expect(await cards({ options: { fabric: ['velvet', 'linen'], colour: ['gold'] } })).toEqual([
    'Bolster 2100',
    'Cushion 4100',
  ]);
});

test('facets count every visible product', async () => {
  expect(await counts({})).toEqual({ cotton: 2, velvet: 3, linen: 1, navy: 2, gold: 2 });
});

test.each([
  { available: true },
  { max: 2500 },
  { options: { fabric: ['linen'] } },
  { min: 2100, options: { colour: ['gold'], fabric: ['velvet'] } },
])('with %j, each count is what choosing that value lists', async (filters) => {
  const facets = await listFacets({ filters });
  expect(facets.map(({ key }) => key)).toEqual(['fabric', 'colour']);
  for (const { key, values } of facets)
    for (const value of values) {
      const options = { ...filters.options, [key]: [value.key] };
      expect(value.count, value.key).toBe((await listProducts({ filters: { ...filters, options } })).total);
    }
});

test('selling the last one takes a product out of those available', async () => {
  expect(await cards({ available: true })).toEqual(['Board 500', 'Cushion 1000', 'Bolster 2000']);
  const shopper = newShopper();
  await shopper.add('board');
  await shopper.order();
  expect(await cards({ available: true })).toEqual(['Cushion 1000', 'Bolster 2000']);
});

test.each(['featured', 'price-low', 'price-high', 'name', 'newest'])(
  'the pages of a listing by %s join up, though the later ones are counted from the end',
  async (sort) => {
    const pages = await Promise.all([1, 2].map((page) => listProducts({ sort, page, size: 2 })));
    expect(pages.flatMap(({ items }) => items)).toEqual((await listProducts({ sort })).items);
  },
);

test('nothing is listed while products are switched off', async () => {
  await pool()`update content_types set enabled = false where reference = 'product'`;
  expect([(await listProducts({})).total, await listFacets({})]).toEqual([0, []]);
});

test('tidying up deletes only the sets that no product has', async () => {
  accepted(await importCatalogue({ products: [{ ...products[0], options: [colours] }] }));
  const sets = async () =>
    (
      await pool()`select (select count(distinct set_id) from option_sets)::int, (select count(*) from price_sets)::int`.values()
    )[0];
  expect(await sets()).toEqual([4, 3]);
  await pruneListingSets();
  expect(await sets()).toEqual([3, 2]);
  expect(await cards({ options: { colour: ['gold'] } })).toEqual(['Cushion 1100', 'Bolster 2100']);
});
