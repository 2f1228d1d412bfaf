import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { exportCatalogue, findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { accepted, listed, optionOf, sampleCatalogue, valueOf, withdraw } from '@/testing/samples';
import { reimport, stockSamples } from '@/testing/shop';
import { importCatalogue } from './import-catalogue';

const versionsOf = (
  path,
) => pool()`select v.name from content_history h join content_versions v on v.id = h.version_id
  join content c on c.id = h.content_id where c.path = ${path} order by h.id`;

test('export gives back what was imported', async () => {
  await stockSamples();
  expect((await exportCatalogue()).products).toEqual(sampleCatalogue().products);
});

test('importing an export changes nothing and makes no version', async () => {
  await stockSamples();
  const exported = await exportCatalogue();
  expect(accepted(await importCatalogue(exported))).toMatchObject({
    products: 5,
    variants: 6,
    drafts: 0,
    created: 0,
    updated: 5,
  });
  expect(await exportCatalogue()).toEqual(exported);
  expect(await pool()`select 1 from content_versions`).toHaveLength(8);
});

test('a changed field appends a version, and a change of stock does not', async () => {
  await stockSamples();
  await reimport('oak-board', (board) => (board.stock = 9));
  await reimport('oak-board', (board) => (board.name = 'Ash board'));
  expect(await versionsOf('oak-board')).toEqual([{ name: 'Oak board' }, { name: 'Ash board' }]);
});

test('a dry run reports, and saves nothing', async () => {
  expect(accepted(await importCatalogue(sampleCatalogue(), { dryRun: true })).created).toBe(5);
  expect((await exportCatalogue()).products).toEqual([]);
});

test('a fault part of the way through saves nothing', async () => {
  const broken = { ...listed('photo-mug'), variants: [{ options: { glaze: 'unheard-of' } }] };
  await expect(importCatalogue({ products: [listed('cushion'), broken] })).rejects.toThrow();
  expect(await pool()`select 1 from content`).toHaveLength(0);
});

test('what is no longer named leaves the catalogue, and keeps its id for when it returns', async () => {
  await stockSamples();
  const ids = () => pool()`select id from product_option_values union all select id from variants order by 1`;
  const before = await ids();
  await reimport('photo-mug', (mug) => {
    withdraw(mug, 'glaze', 'black');
    mug.variants.pop();
  });
  expect(await findCatalogueProduct('photo-mug')).toMatchObject({
    options: [{ values: [{ key: 'white' }] }, {}, {}, {}],
    variants: [{ sku: 'MUG-W' }],
  });
  await reimport('photo-mug');
  expect(await ids()).toEqual(before);
});

test('renaming a shared fabric on one product leaves the others alone', async () => {
  await stockSamples();
  await reimport('cushion', (cushion) =>
    Object.assign(valueOf(cushion, 'fabric', 'linen'), { label: 'Flax', swatch: '#ccbb99' }),
  );
  expect(valueOf((await findCatalogueProduct('cushion'))!, 'fabric', 'linen')).toMatchObject({
    label: 'Flax',
    swatch: '#ccbb99',
  });
  expect(await findCatalogueProduct('curtain')).toEqual(listed('curtain'));
});

test('a name that every product agrees on becomes the library’s', async () => {
  await stockSamples();
  for (const path of ['cushion', 'curtain'])
    await reimport(path, (product) => (optionOf(product, 'fabric').label = 'Cloth'));
  expect(await pool()`select label from customisation_types where key = 'fabric'`).toEqual([
    { label: 'Cloth' },
  ]);
  expect(await pool()`select 1 from product_options where label is not null`).toHaveLength(0);
});

test('a product with variants can go back to having one', async () => {
  await stockSamples();
  await reimport('photo-mug', (mug) => Object.assign(mug, { variants: undefined, stock: 7 }));
  expect(await findCatalogueProduct('photo-mug')).toEqual({
    ...listed('photo-mug'),
    variants: undefined,
    stock: 7,
  });
});

test('a draft is exported but not shown', async () => {
  await reimport('cushion', (cushion) => (cushion.active = false));
  expect(await findCatalogueProduct('cushion')).toBeUndefined();
  expect((await exportCatalogue()).products).toMatchObject([{ path: 'cushion', active: false }]);
});
