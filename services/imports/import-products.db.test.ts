import { expect, test } from 'vitest';
import { pool } from '@/db/client';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { accepted, listed, sampleCatalogue } from '@/testing/samples';
import { importCatalogue } from './import-catalogue';
import { importFile } from './import-file';

const plain = (count) => Array.from({ length: count }, (_, index) => ({ name: `Mug ${index}`, price: 900 }));

/** A row's `xmin` changes when it is written, and its `xmax` when it is locked or deleted. */
const rowStates = () => pool()`
  select xmin::text, xmax::text from content where type = 'product' union all select xmin::text, xmax::text from variants
  union all select xmin::text, xmax::text from products union all select xmin::text, xmax::text from content_tags`;

test('importing the same products again neither writes nor locks their rows, and still warns of prices', async () => {
  const { products } = sampleCatalogue();
  const sheet = Buffer.from('Name,Price,Stock,Tags,Categories\nJug,9,4,"Blue, Tall",Home > Jugs');
  const free = Buffer.from('{"products": [{"name": "Card", "price": 0}]}');
  await importCatalogue({ products });
  await importFile(sheet);
  const { warnings } = accepted(await importFile(free));
  const before = await rowStates();

  expect(accepted(await importCatalogue({ products }))).toMatchObject({ updated: 5, differences: new Map() });
  expect(accepted(await importFile(sheet))).toMatchObject({ updated: 1, changed: 0 });
  expect(warnings).toHaveLength(1);
  expect(accepted(await importFile(free)).warnings).toEqual(warnings);
  expect(await rowStates()).toEqual(before);
});

test('a product is saved if any one thing about it differs', async () => {
  const jug = { name: 'Jug', price: 900, summary: 'Tall', stock: 4, tags: ['Blue'], categories: ['A', 'B'] };
  const edits = [
    { summary: undefined },
    { stock: undefined },
    { backorder: true },
    { active: false },
    { legacyId: '7' },
    { terms: { leadDays: 3 } },
    { tags: [] },
    { tags: ['Red'] },
    { categories: ['B', 'A'] },
    { categories: undefined },
    { formerUrls: ['/old-jug'] },
    { restrictedTo: [] },
    { variants: [{ options: {}, price: 950 }] },
  ];
  const paths = edits.map((_, index) => `jug-${index}`);
  await importCatalogue({ products: paths.map((path) => ({ ...jug, path })) });
  const products = paths.map((path, index) => ({ ...jug, path, ...edits[index] }));
  const { differences } = accepted(await importCatalogue({ products }));
  expect([...differences.keys()]).toEqual(paths.map((path) => `product ${path}`));
});

test('a product in the bin comes back, though nothing else differs', async () => {
  await importCatalogue({ products: plain(1) });
  await pool()`update content set deleted_at = now()`;
  await importCatalogue({ products: plain(1) });
  expect((await exportCatalogue()).products).toMatchObject(plain(1));
});

test('a fault in a later batch is the error reported, and saves nothing of the batch before', async () => {
  const broken = { ...listed('photo-mug'), variants: [{ options: { glaze: 'unheard-of' } }] };
  await expect(importCatalogue({ products: [...plain(500), broken] })).rejects.toThrow('unheard-of');
  expect(await pool()`select 1 from content union all select 1 from products`).toHaveLength(0);
});

test('every batch is indexed and priced, and progress counts up to the total', async () => {
  const progress = [];
  await importCatalogue({ products: plain(501) }, { onProgress: (...counts) => progress.push(counts) });
  expect(progress).toEqual([
    [500, 501],
    [501, 501],
  ]);
  expect(await pool()`select 1 from products join content_index on content_id = id`).toHaveLength(501);
});
