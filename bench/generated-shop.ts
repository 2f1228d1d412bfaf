import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pool } from '@/db/client';
import { batchesOf } from '@/domain/shared/batches';
import { TestShop } from '@/e2e/support/test-shop';
import { toCsv } from '@/infrastructure/spreadsheet';
import { orderRows, productOf, range } from './generate';

const VERSIONS_EACH = 5;

async function addHistory(): Promise<void> {
  await pool()`
    with copies as (
      insert into content_versions (content_id, type, name, heading, title, summary, body, meta_keywords, meta_description, meta_robots)
      select content_id, type, name, heading, title, summary, body, '', '', ''
      from content_versions, generate_series(2, ${VERSIONS_EACH}::int) where type = 'product' returning id, content_id
    ), extended as (
      insert into product_versions select (jsonb_populate_record(p, jsonb_build_object('version_id', copies.id))).*
      from copies join content c on c.id = content_id join product_versions p on p.version_id = c.current_version_id
    )
    insert into content_history (content_id, version_id) select content_id, id from copies`;
}

async function fill(shop: TestShop, size: number): Promise<void> {
  console.log(`Generating ${size} products, ${size * VERSIONS_EACH} versions and ${size} orders…`);
  for (const batch of batchesOf(range(size), 10_000)) await shop.import({ products: batch.map(productOf) });
  const file = path.join(shop.folder, 'orders.csv');
  await writeFile(file, toCsv(orderRows(size)));
  const { code, stderr } = await shop.run(['migrate-carts', file]);
  if (code !== 0) throw new Error(stderr);
  await shop.inDatabase(async () => {
    await addHistory();
    await pool()`vacuum analyze`;
  });
}

/** A running shop with as many orders as products. A large one takes minutes to make, so it is kept in `.bench/`. */
export async function generatedShop(size: number): Promise<TestShop> {
  const folder = path.resolve(import.meta.dirname, '../.bench', String(size));
  const stamp = path.join(folder, 'complete');
  if (!existsSync(stamp)) rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const shop = new TestShop({ RATE_LIMITS: 'off' }, folder);
  await shop.start('--no-demo');
  if (!existsSync(stamp)) {
    await fill(shop, size).catch(async (error) => {
      await shop.stop();
      throw error;
    });
    writeFileSync(stamp, '');
  }
  return shop;
}
