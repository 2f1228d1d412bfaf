import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { connect, disconnect, pool } from '@/db/client';
import { NewerFormat } from '@/db/migrate';
import { loadSnapshot } from '@/db/repositories/backup/load-snapshot';
import { namesCreatedBy, readMigrations } from '@/db/repositories/backup/migrations';
import { takeSnapshot } from '@/db/repositories/backup/take-snapshot';
import { getFile, listFiles, putFile } from '@/infrastructure/files/storage';
import { MIGRATIONS } from '@/infrastructure/root';
import { seal, unseal } from '@/infrastructure/seal';
import { boardsLeft, markPaid } from '@/testing/orders';
import { sidewaysPhoto } from '@/testing/photos';
import { switchOn, withPlugins } from '@/testing/plugins';
import { accepted } from '@/testing/samples';
import { newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { deliver, PATIENTLY, subscribe } from '@/testing/webhooks';
import { migrateDatabase } from '../maintenance/migrate-database';
import { pluginHandlers } from '../plugins/event-handlers';
import { saveUpload } from '../uploads/save-upload';
import { readArchive, writeArchive } from './archive';
import { backUp, MANIFEST } from './back-up';
import { checkBackup, restore } from './restore';

let folder: string, file: string;

beforeEach(async () => {
  folder = mkdtempSync(path.join(tmpdir(), 'bespoke-test-'));
  file = path.join(folder, 'shop.tar.gz');
  vi.stubEnv('DATA_DIR', path.join(folder, 'first'));
  await stockSamples();
  return () => rmSync(folder, { recursive: true });
});

async function everyRow() {
  const rows = {
    jobs: [...(await pool()`select task_identifier, run_at from graphile_worker.jobs order by id`)],
  };
  for (const table of namesCreatedBy(readMigrations(MIGRATIONS), 'TABLE'))
    rows[table] = (await pool()`select to_json(t)::text as row from ${pool()(table)} t order by 1`).map(
      ({ row }) => row,
    );
  return rows;
}

async function buyBoard() {
  const shopper = newShopper();
  await shopper.add('oak-board');
  return shopper.order();
}

/** Copies the backup with one of its entries altered, and a checksum that fits. */
async function rewritten(change: (name: string, text: string) => [string, string]) {
  await writeArchive(`${file}.2`, async (add) => {
    for await (const [name, bytes] of readArchive(file)) {
      const [newName, text] = change(name, bytes.toString());
      await add(newName, Buffer.from(text));
    }
  });
  return `${file}.2`;
}

test('a backup restores whole into another database, whose owner is no superuser, and trade goes on', async () => {
  const customer = await newCustomer();
  const photo = accepted(await saveUpload(customer, new File([await sidewaysPhoto()], 'tab\\N 日本.jpg'))).id;
  await customer.add('photo-mug', { photo });
  const { number } = await markPaid((await customer.order()).number);
  // Enough for a table to go in several parts.
  await pool()`insert into bans (kind, value, reason) select 'name', n, repeat(E'a\\tb\\n\\\\', 1000) from generate_series(1, 1100) n`;
  const [before, files, sealed] = [await everyRow(), await listFiles(), seal('Key')];
  expect(await backUp(file)).toBe(2);

  const name = `owner_${Date.now()}`;
  await pool().unsafe(`create role ${name} login password 'test'`);
  await pool().unsafe(`create database ${name} owner ${name}`);
  await disconnect();
  connect(`postgres://${name}:test@${new URL(process.env.DATABASE_URL!).host}/${name}`);
  vi.stubEnv('DATA_DIR', path.join(folder, 'second'));
  await migrateDatabase(MIGRATIONS);
  await putFile('uploads/later', Buffer.from('Later'));
  await restore(file, await checkBackup(file));

  expect(await everyRow()).toEqual(before);
  expect([await listFiles(), unseal(sealed)]).toEqual([files, 'Key']);
  expect((await getFile(`uploads/${photo}.full`))!.length).toBeGreaterThan(100);
  expect((await buyBoard()).number).toBe(String(Number(number) + 1));
  await expect(pool()`update order_lines set quantity = 9`).rejects.toThrow('never change');
});

test('a restored shop sends the events that were waiting, signed with the same secret', async () => {
  const hook = await subscribe('order.placed');
  const { number } = await buyBoard();
  await backUp(file);
  vi.stubEnv('DATA_DIR', path.join(folder, 'second'));
  await restore(file, await checkBackup(file));
  await deliver();
  await expect.poll(hook.messages, PATIENTLY).toMatchObject([{ data: { number } }]);
});

test('a restored shop gives a plug-in its secret', async () => {
  const handle = vi.fn();
  const settings = z.object({ apiKey: z.string() });
  withPlugins({
    eventHandlers: [{ code: 'chat', name: 'Chat', settings, events: ['order.placed'], handle }],
  });
  await switchOn('event', 'chat', { 'secrets.apiKey': 'key-1234' });
  await backUp(file);
  vi.stubEnv('DATA_DIR', path.join(folder, 'second'));
  await restore(file, await checkBackup(file));
  await pluginHandlers()[0].handle({ type: 'order.placed' }, {});
  expect(handle.mock.calls[0][1].settings).toEqual({ apiKey: 'key-1234' });
});

test('an order placed during a backup is left out with its stock', async () => {
  const stock = await boardsLeft();
  let placed: Promise<unknown> | undefined;
  await backUp(file, () => void (placed ??= buyBoard()));
  await placed;
  await restore(file, await checkBackup(file));
  expect([await boardsLeft(), (await pool()`select from orders`).length]).toEqual([stock, 0]);
});

test('a file that is cut short, altered, foreign or newer is refused', async () => {
  await backUp(file);
  const good = readFileSync(file);
  const altered = gzipSync(
    Buffer.from(gunzipSync(good).toString('latin1').replace('Cushion', 'Cushiom'), 'latin1'),
  );
  for (const bytes of [
    good.subarray(0, -4),
    good.subarray(0, good.length / 2),
    altered,
    gzipSync('Words'),
    'Words',
    '',
  ]) {
    writeFileSync(`${file}.bad`, bytes);
    await expect(checkBackup(`${file}.bad`)).rejects.toThrow('is damaged');
  }
  const escaping = await rewritten((name, text) => [
    name.replace('tables/shop/1', 'files/uploads/../../x'),
    text,
  ]);
  await expect(checkBackup(escaping)).rejects.toThrow('is damaged');
  const newer = await rewritten((name, text) => [
    name,
    name === MANIFEST ? text.replace('"format":', '"format":9') : text,
  ]);
  await expect(checkBackup(newer)).rejects.toThrow('newer release');
});

test('a restore or a backup that fails part of the way leaves what there was', async () => {
  await backUp(file);
  await buyBoard();
  const [before, good] = [await everyRow(), readFileSync(file)];
  const broken = await rewritten((name, text) => [name, name.startsWith('tables/content/') ? '' : text]);
  await expect(restore(broken, await checkBackup(broken))).rejects.toThrow('foreign key');
  expect(await everyRow()).toEqual(before);

  await expect(backUp(file, () => expect.fail('Stopped'))).rejects.toThrow('Stopped');
  expect([readFileSync(file), readdirSync(folder).filter((name) => name.endsWith('.part'))]).toEqual([
    good,
    [],
  ]);
});

test('a snapshot goes through a later release’s migrations, and this release then refuses that database', async () => {
  const later = path.join(folder, 'migrations');
  cpSync(MIGRATIONS, later, { recursive: true });
  const journal = JSON.parse(readFileSync(path.join(later, 'meta/_journal.json'), 'utf8'));
  journal.entries.push({ when: 9e12, tag: 'later' });
  writeFileSync(path.join(later, 'meta/_journal.json'), JSON.stringify(journal));
  writeFileSync(path.join(later, 'later.sql'), 'ALTER TABLE content RENAME path TO address');

  const parts: [string, Buffer][] = [];
  let taken;
  await takeSnapshot(readMigrations(MIGRATIONS), async ({ outline, rowsOf }) => {
    taken = outline;
    for (const table of Object.keys(outline.columns))
      parts.push([table, Buffer.concat(await (await rowsOf(table)).toArray())]);
  });
  await loadSnapshot(readMigrations(later), taken, parts as never);
  expect(await pool()`select from content where address = 'cushion'`).toHaveLength(1);
  await expect(migrateDatabase(MIGRATIONS)).rejects.toThrow(NewerFormat);
});
