import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import postgres from 'postgres';
import { findKeyActor } from '@/db/repositories/integrations/api-keys';
import { probePort } from '@/infrastructure/free-port';
import { SAMPLE_FILE } from '@/testing/samples';
import { expect, test } from '../support/fixtures';

const sample = fileURLToPath(SAMPLE_FILE);

test('commands work with the shop stopped, and leave nothing running', async ({ ownShop }) => {
  expect((await ownShop.run(['export'])).stderr).toContain('There is no shop in');
  expect((await ownShop.run(['import', sample, '--dry-run'])).stdout).toContain('Nothing was changed.');
  expect(JSON.parse((await ownShop.run(['import', sample, '--json'])).stdout)).toMatchObject({
    products: 5,
    created: 5,
  });
  expect(JSON.parse((await ownShop.run(['export'])).stdout).products).toHaveLength(5);
  expect(existsSync(ownShop.pidFile)).toBe(false);
});

test('a bad file is refused by place and cause', async ({ shop }) => {
  const file = path.join(shop.folder, 'bad.json');
  writeFileSync(file, JSON.stringify({ products: [{ name: 'Pouf', price: 12.5 }] }));
  expect(await shop.run(['import', file])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/Pouf.*price.*minor units/),
  });
  expect(await shop.run(['import', 'nope.csv'])).toMatchObject({
    code: 1,
    stderr: 'There is no file at nope.csv.\n',
  });
  expect(JSON.parse((await shop.run(['migrate-carts', 'nope.csv', '--json'])).stdout)).toEqual({
    error: { code: 'invalid', detail: 'There is no file at nope.csv.' },
  });
});

test('a report never replaces the file that it is about', async ({ shop }) => {
  const file = path.join(shop.folder, 'mine.csv');
  writeFileSync(file, 'Mine');
  const { stderr } = await shop.run(['import', file, '--report', `${shop.folder}/./mine.csv`]);
  expect([stderr, readFileSync(file, 'utf8')]).toEqual([expect.stringContaining('would replace'), 'Mine']);
});

test('an empty shop starts, stops on Ctrl-C with its database, and recovers from being killed', async ({
  ownShop,
  request,
}) => {
  await ownShop.start('--no-demo');
  expect(await (await request.get(ownShop.url)).text()).toContain('Nothing here yet');
  expect(ownShop.output).toMatch(/Password: \S{20}/);
  await ownShop.stop('SIGKILL');

  await ownShop.start();
  expect(await (await request.get(`${ownShop.url}/api/v1/products`)).json()).toEqual({ total: 0, items: [] });
  expect(ownShop.output).not.toContain('Password');
  expect(await ownShop.stop('SIGINT')).toBe(0);
  expect(existsSync(ownShop.pidFile)).toBe(false);
});

test('the embedded database listens only on loopback, and wants its password', async ({ shop }) => {
  const [, , , port, socketFolder, address] = readFileSync(shop.pidFile, 'utf8').split('\n');
  expect([socketFolder, address]).toEqual(['', '127.0.0.1']);
  const sql = postgres({
    host: address,
    port: Number(port),
    user: 'bespoke',
    password: 'wrong',
    database: 'postgres',
  });
  await expect(sql`select 1`).rejects.toThrow('password authentication failed');
  await sql.end();
});

test('a backup replaces an earlier one, and nothing else', async ({ shop }) => {
  const [notes, backup] = ['notes.txt', 'shop.tar.gz'].map((name) => path.join(shop.folder, name));
  writeFileSync(notes, 'Mine');
  const results = [];
  for (const file of [backup, backup, notes, shop.folder])
    results.push((await shop.run(['backup', file])).stderr);
  expect(results).toEqual([
    '',
    '',
    expect.stringContaining('is not a backup'),
    expect.stringContaining('is a folder'),
  ]);
  expect(readFileSync(notes, 'utf8')).toBe('Mine');
});

test('a port in use gets one plain sentence', async ({ shop }) => {
  expect(await shop.run(['start'])).toEqual({
    code: 1,
    stdout: '',
    stderr: `Port ${shop.port} is in use, so stop what is using it or set PORT to another.\n`,
  });
});

test('an unreachable database gets one plain sentence, without its password', async ({ ownShop }) => {
  const closed = await probePort(0, '127.0.0.1');
  const { code, stderr } = await ownShop.run(['export'], {
    DATABASE_URL: `postgres://shop:hush@127.0.0.1:${closed}/shop`,
  });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Cannot reach the database at 127\.0\.0\.1:\d+ \(.*\), so check DATABASE_URL\.\n$/);
  expect(stderr).not.toContain('hush');
});

test('the api-key command prints a key with the scopes asked for, or with all', async ({ shop }) => {
  const scopesOf = async (...flags: string[]) => {
    const { key } = JSON.parse((await shop.run(['api-key', 'Carrier', '--json', ...flags])).stdout);
    return (await shop.inDatabase(() => findKeyActor(key)))?.permissions;
  };
  expect(await scopesOf()).toEqual(['*']);
  expect(await scopesOf('--scope', 'work:write', '--scope', 'tax:read')).toEqual(['work:write', 'tax:read']);
  expect(await shop.run(['api-key', 'Carrier', '--scope', 'orders'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('"orders" is not a scope. The scopes are orders:read, '),
  });
});

test('the admin command gives a password that opens the admin', async ({ shop, page, shopper }) => {
  const { stdout } = await shop.run(['admin', 'Owner@Example.com']);
  await shopper.signIn(
    { email: 'owner@example.com', password: /Password: (\S+)/.exec(stdout)![1] },
    '/admin/outbox',
  );
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Outbox');
  const { email } = await shop.newUser('editor');
  expect((await shop.run(['admin', email])).stderr).toContain('their role was editor');
  expect(await shop.run(['admin', 'nobody'])).toMatchObject({
    code: 1,
    stderr: '"nobody" is not an e-mail address.\n',
  });
});
