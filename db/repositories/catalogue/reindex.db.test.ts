import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { namesFound } from '@/testing/content';
import { accepted } from '@/testing/samples';
import { upgradeFrom020 } from '@/testing/upgrade';
import { db, pool } from '../../client';
import { lockCatalogue } from '../products/lock-catalogue';
import { search } from '../search/search';
import { listFacets } from './list-facets';
import { listProducts } from './list-products';
import { continueReindexing, findReindexProgress, reindexProducts, resumeReindexing } from './reindex';

const options = [
  { key: 'fabric', label: 'Fabric', kind: 'choice', values: [{ key: 'velvet', label: 'Velvet' }] },
];
const productOf = (number) => ({ name: `Item ${number}`, price: 100, options });

async function stock(count) {
  accepted(
    await importCatalogue({ products: Array.from({ length: count }, (_, index) => productOf(index)) }),
  );
}

function rename(label) {
  return db().transaction(async (tx) => {
    await lockCatalogue(tx);
    await tx.execute(sql`update customisations set label = ${label}`);
    await reindexProducts(tx, sql`select product_id from product_options`);
  });
}

const hits = async (text) => (await search(text)).total;
const jobs = async () =>
  (await pool()`select from graphile_worker.jobs where task_identifier = 'reindex'`).length;

test('a few products are reindexed with the edit', async () => {
  await stock(3);
  await rename('Plush');
  expect([await hits('plush'), await findReindexProgress(), await jobs()]).toEqual([3, undefined, 0]);
});

test('many are left to a job, which resumes, and takes in the edits made meanwhile', async () => {
  await stock(210);
  await rename('Plush');
  expect([await hits('velvet'), await findReindexProgress(), await jobs()]).toEqual([
    210,
    { done: 0, total: 210 },
    1,
  ]);

  await continueReindexing(0);
  expect([await hits('plush'), await hits('velvet')]).toEqual([200, 10]);
  await rename('Moquette');
  expect(await findReindexProgress()).toEqual({ done: 200, total: 410 });

  await pool()`select graphile_worker.remove_job('reindex')`;
  await resumeReindexing();
  expect(await jobs()).toBe(1);
  await continueReindexing(Infinity);
  expect([await hits('moquette'), await findReindexProgress()]).toEqual([210, undefined]);
});

test('a shop from release 0.2.0 lists, filters and searches at once, and the job adds the prices of values', async () => {
  await upgradeFrom020(`
    insert into content (type, path, published_at) values ('product', 'cushion', now()), ('product', 'bolster', now());
    insert into content_versions (content_id, type, name, heading, title, summary, body, meta_keywords, meta_description, meta_robots)
    select id, type, initcap(path), '', '', '', '', '', '', '' from content order by id;
    insert into product_versions (version_id, price, featured, images) values (1, 1000, false, '[]'), (2, 2000, true, '[]');
    update content set current_version_id = id;
    insert into products (id, lowest_price, price_varies) values (1, 1000, true), (2, 2000, true);
    insert into variants (product_id, combination, position, backorder) values (1, '', 0, false), (2, '', 0, false);
    insert into content_index (content_id, detail, excerpt, ranked, folded, words)
    select id, '', '', array[path, '', '', '', ''], path, strip(to_tsvector('simple', path)) from content;
    insert into customisation_types (key, kind, settings, label) values ('fabric', 'choice', '{}', 'Fabric');
    insert into customisations (type_id, key, label) values (1, 'cotton', 'Cotton'), (1, 'velvet', 'Velvet');
    insert into product_options (product_id, type_id, position, required) values (1, 1, 0, true), (2, 1, 0, true);
    insert into product_option_values (option_id, customisation_id, position, price_rule)
    values (1, 1, 0, null), (1, 2, 1, '1200'), (2, 1, 0, null);`);
  const cards = async (listing) =>
    (await listProducts(listing)).items.map(({ name, lowestPrice }) => `${name} ${lowestPrice}`);
  const filters = { options: { fabric: ['velvet'] } };

  for (const sort of ['featured', 'name'])
    expect(await cards({ sort })).toEqual(['Bolster 2000', 'Cushion 1000']);
  expect(await cards({ filters })).toEqual(['Cushion 1000']);
  expect(await listFacets({})).toMatchObject([{ values: [{ count: 2 }, { count: 1 }] }]);
  expect(await namesFound('cushon')).toEqual(['Cushion']);

  expect(await findReindexProgress()).toEqual({ done: 0, total: 2 });
  await continueReindexing(Infinity);
  expect(await cards({ filters })).toEqual(['Cushion 2200']);
});
