import { pool } from '@/db/client';
import type { TestShop } from '@/e2e/support/test-shop';
import { keptFolder } from './baseline';
import { range } from './generate';
import { copyOf, generatedShop, settle, started, upgradedData, whileOpen } from './generated-shop';
import { measure } from './load';
import { operationsFor } from './operations';
import { printRow } from './report';

const [SMALL, ORIGINALS, LARGE] = [2_000, 100_000, 1_000_000];

/** Added to the ids of each round of copies. No original id is as large. */
const ID_STEP = 10_000_000;

const OF_PRODUCT = 'in (select id from products)';

/** The tables that a product has rows in, with the columns that hold its own ids, and which rows are copied. */
const tables: [name: string, ids: string[], where?: string][] = [
  [
    'content_versions',
    ['id', 'content_id'],
    `id in (select current_version_id from content where type = 'product')`,
  ],
  ['product_versions', ['version_id'], 'version_id in (select current_version_id from content)'],
  ['content', ['id', 'current_version_id'], `type = 'product'`],
  ['content_categories', ['content_id'], `content_id ${OF_PRODUCT}`],
  ['content_index', ['content_id'], `content_id ${OF_PRODUCT}`],
  ['price_histories', ['product_id']],
  ['product_options', ['id', 'product_id']],
  ['product_option_values', ['id', 'option_id']],
  ['variants', ['id', 'product_id']],
  ['products', ['id']],
];

/** Importing a million products would take far longer than measuring them, so nine in ten are copies made in SQL. */
async function multiplyProducts(): Promise<void> {
  await pool().begin(async (tx) => {
    await tx`set local session_replication_role = replica`;
    await tx`set local maintenance_work_mem = '1GB'`;
    for (const [table, ids, where = 'true'] of tables) {
      const columns = await tx`select attname from pg_attribute
        where attrelid = ${table}::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attnum`;
      const values = columns.map(({ attname }) => {
        if (attname === 'path') return `'item-' || (substr(path, 6)::int + copy * ${ORIGINALS})`;
        return ids.includes(attname) ? `"${attname}" + copy * ${ID_STEP}` : `"${attname}"`;
      });
      // Building a text index once is much quicker than adding to it row by row.
      const textIndexes = await tx`select indexname, indexdef from pg_indexes
        where tablename = ${table} and indexdef like '%USING gin%'`;
      for (const { indexname } of textIndexes) await tx.unsafe(`drop index ${indexname}`);
      for (const copy of range(LARGE / ORIGINALS - 1))
        await tx.unsafe(`insert into ${table} overriding system value select ${values.join(', ')}
          from ${table}, (select ${copy} as copy) round where ${ids[0]} < ${ID_STEP} and ${where}`);
      for (const { indexdef } of textIndexes) await tx.unsafe(indexdef);
    }
  });
}

async function largeShop(): Promise<TestShop> {
  const originals = await upgradedData(ORIGINALS);
  const kept = await keptFolder(`copied-${LARGE}`, (folder) =>
    whileOpen(copyOf(originals, folder), async (shop) => {
      await shop.inDatabase(multiplyProducts);
      await settle(shop);
    }),
  );
  return started(copyOf(kept));
}

/** How much longer the product, the basket and checkout take in a very large shop than in a small one. */
export async function benchMillion(): Promise<void> {
  const [large, small] = [await largeShop(), await generatedShop(SMALL)];
  const [inSmall, inLarge] = [SMALL, LARGE].map((size) =>
    operationsFor(size).filter(({ name }) => /^API: (product|add|change)|first view/.test(name)),
  );
  try {
    printRow('Median time, in ms', SMALL, LARGE, 'ratio');
    for (const [index, operation] of inSmall.entries()) {
      const before = await measure(small, operation);
      const after = await measure(large, inLarge[index]);
      printRow(
        operation.name,
        before.p50.toFixed(1),
        after.p50.toFixed(1),
        (after.p50 / before.p50).toFixed(2),
      );
    }
  } finally {
    await Promise.all([small.destroy(), large.destroy()]);
  }
}
