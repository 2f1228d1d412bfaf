import { beforeEach, expect, test } from 'vitest';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { accepted } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { pool } from '../../client';
import { categoryType } from '../../content-types/category';
import { pageType } from '../../content-types/page';
import { productType } from '../../content-types/product';
import { getAncestors, getMenu } from '../content/navigation';
import { findVisible } from '../content/read-content';
import { listFacets } from './list-facets';
import { listProducts } from './list-products';

beforeEach(async () => {
  accepted(
    await importCatalogue({
      pages: [
        { name: 'Home' },
        { name: 'Help' },
        { path: 'help/delivery', name: 'Delivery' },
        { name: 'Draft', active: false },
        { name: 'Aside', inMenu: false },
      ],
      categories: [{ name: 'Gifts' }, { path: 'gifts/mugs', name: 'Mugs' }],
      products: [
        ...Array.from({ length: 30 }, (_, index) => ({
          name: `Mug ${index + 10}`,
          price: 1000 + index,
          categories: ['Mugs'],
        })),
        { name: 'Board', price: 5000, stock: 0, categories: ['Gifts', 'gifts/mugs'] },
        { name: 'Blind', price: 1, featured: true },
        { name: 'Unfinished', price: 1, active: false, categories: ['Gifts'] },
      ],
    }),
  );
});

test('a category lists its own products and its children’s, once each, 24 to a page', async () => {
  const categoryId = (await findVisible(categoryType, 'gifts'))!.id;
  const pages = await Promise.all([1, 2, 3].map((page) => listProducts({ categoryId, page })));
  expect(pages.map(({ total, items }) => [total, items.length])).toEqual([
    [31, 24],
    [31, 7],
    [31, 0],
  ]);
  expect(pages[1].items.at(-1)).toMatchObject({ name: 'Board', soldOut: true, image: null });
});

test.each([
  ['featured', ['Blind', 'Mug 10']],
  ['price-low', ['Blind', 'Mug 10']],
  ['price-high', ['Board', 'Mug 39']],
  ['name', ['Blind', 'Board']],
  ['newest', ['Blind', 'Board']],
] as const)('sorting by %s starts with %j', async (sort, names) => {
  expect((await listProducts({ sort, size: 2 })).items.map(({ name }) => name)).toEqual(names);
});

test('the menu and breadcrumbs follow the hierarchy', async () => {
  expect(await getMenu()).toMatchObject([
    { name: 'Gifts', children: [{ name: 'Mugs', url: '/categories/gifts/mugs' }] },
    { name: 'Help', children: [{ name: 'Delivery', url: '/help/delivery' }] },
    { name: 'Products' },
  ]);
  const mug = await findVisible(productType, 'mug-10');
  expect((await getAncestors(mug!)).map(({ name }) => name)).toEqual(['Gifts', 'Mugs']);
});

test.each(['active = false', 'deleted_at = now()', 'secure = true'])(
  'content with %s is nowhere to be seen',
  async (change) => {
    await pool().unsafe(`update content set ${change} where path in ('help', 'blind')`);
    expect(await findVisible(pageType, 'help')).toBeUndefined();
    expect((await getMenu()).map(({ name }) => name)).toEqual(['Gifts', 'Products']);
    expect((await listProducts({})).total).toBe(31);
  },
);

test.each([
  [{ min: 1028, max: 5000 }, ['Mug 38', 'Mug 39', 'Board']],
  [{ min: 1028, available: true }, ['Mug 38', 'Mug 39']],
])('filtering by %j leaves %j', async (filters, names) => {
  expect((await listProducts({ filters })).items.map(({ name }) => name)).toEqual(names);
});

test('values of one option are alternatives, and different options must all be offered', async () => {
  await stockSamples();
  const names = async (options) =>
    (await listProducts({ filters: { options } })).items.map(({ name }) => name);
  expect(await names({ fabric: ['velvet', 'linen'] })).toEqual(['Cushion', 'Made-to-measure curtain']);
  expect(await names({ fabric: ['linen'], lining: ['blackout'] })).toEqual(['Made-to-measure curtain']);
  expect(await listFacets({})).toMatchObject([
    { key: 'fabric', values: [{ key: 'cotton' }, { key: 'linen' }, { key: 'velvet' }] },
  ]);
});
