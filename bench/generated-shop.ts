import { execFileSync } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pool } from '@/db/client';
import { SEND_MAIL_TASK } from '@/db/repositories/mail/outbox';
import { batchesOf } from '@/domain/shared/batches';
import { TestShop } from '@/e2e/support/test-shop';
import { toCsv } from '@/infrastructure/spreadsheet';
import { BASELINE, keptFolder, RELEASE, sourceOf } from './baseline';
import { orderRows, productOf, range } from './generate';

const SETTINGS = { RATE_LIMITS: 'off', WORKERS: process.env.WORKERS ?? '' };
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

/** Writes a file, and runs the command that reads it. */
export async function runOnFile(shop: TestShop, command: string, name: string, text: string): Promise<void> {
  const file = path.join(shop.folder, name);
  await writeFile(file, text);
  const { code, stderr } = await shop.run([command, file]);
  if (code !== 0) throw new Error(stderr);
}

/** Call it inside `inDatabase`. Mail is left out, since these shops have no mail server. */
export async function waitForJobs(): Promise<void> {
  const due = () => pool()`select from graphile_worker.jobs
    where run_at <= now() + interval '5 seconds' and attempts <= 1 and task_identifier <> ${SEND_MAIL_TASK} limit 1`;
  while ((await due()).length > 0) await delay(500);
}

/** Leaves the shop with no job to run, and its tables as tidy as a quiet night would. */
export function settle(shop: TestShop): Promise<void> {
  return shop.inDatabase(async () => {
    await waitForJobs();
    // Autovacuum leaves empty tables alone too. Analysing one would have it scanned whole while it fills.
    const tables =
      await pool()`select relid::regclass::text as name from pg_stat_user_tables where pg_relation_size(relid) > 0`;
    await pool().unsafe(`vacuum analyze ${tables.map(({ name }) => name).join(', ')}`);
  });
}

/** Starts a shop, works on it, and stops it. */
export async function whileOpen(shop: TestShop, work: (shop: TestShop) => Promise<unknown>): Promise<void> {
  await shop.start('--no-demo');
  try {
    await work(shop);
  } finally {
    await shop.stop();
  }
}

/** A shop, not yet started, that has a copy of the data in a kept folder. */
export function copyOf(kept: string, folder?: string, root?: string): TestShop {
  const shop = new TestShop(SETTINGS, folder, root);
  // PostgreSQL's files must keep their owner, which Node's own copying does not do.
  execFileSync('cp', ['-a', path.join(kept, 'data'), shop.dataDir]);
  return shop;
}

/** Release 0.2.0 makes the data, so that every commit is measured on the same shop. */
async function releaseData(size: number): Promise<string> {
  const root = await sourceOf(RELEASE);
  return keptFolder(`baseline-${size}`, (folder) =>
    whileOpen(new TestShop(SETTINGS, folder, root), async (shop) => {
      console.log(`Generating ${size} products, ${size * VERSIONS_EACH} versions and ${size} orders…`);
      for (const batch of batchesOf(range(size), 10_000))
        await runOnFile(shop, 'import', 'products.json', JSON.stringify({ products: batch.map(productOf) }));
      await runOnFile(shop, 'migrate-carts', 'orders.csv', toCsv(orderRows(size)));
      await shop.inDatabase(addHistory);
      await settle(shop);
    }),
  );
}

export async function upgradedData(size: number): Promise<string> {
  const original = await releaseData(size);
  return keptFolder(`upgraded-${size}`, (folder) => whileOpen(copyOf(original, folder), settle));
}

export async function started(shop: TestShop): Promise<TestShop> {
  await shop.start('--no-demo');
  return shop;
}

/** Starting may have migrated the data, and queued jobs. */
async function settled(shop: TestShop): Promise<TestShop> {
  await settle(shop);
  return shop;
}

/** A running shop with as many orders as products. It is a throwaway copy, so call `destroy` on it afterwards. */
export async function generatedShop(size: number): Promise<TestShop> {
  return settled(await started(copyOf(await upgradedData(size))));
}

/** The same shop, run by the baseline. */
export async function baselineShop(size: number): Promise<TestShop> {
  return settled(await started(copyOf(await releaseData(size), undefined, await sourceOf(BASELINE))));
}
