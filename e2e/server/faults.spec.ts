import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pool } from '@/db/client';
import { startCluster } from '@/infrastructure/postgres/cluster';
import { sidewaysPhoto } from '@/testing/photos';
import { Buyer } from '../support/buyer';
import { expect, test } from '../support/fixtures';
import type { TestShop } from '../support/test-shop';

const STOCK = 10_000;

/** Eight buyers order over and over while something goes wrong. Whoever got no answer asks again afterwards. */
async function tradeThrough(shop: TestShop, product: string, fault: () => Promise<unknown>) {
  const [confirmed, unsure] = [[] as string[], [] as Buyer[]];
  let isOpen = true;
  const trading = Array.from({ length: 8 }, async () => {
    while (isOpen) {
      const buyer = new Buyer();
      const added = await buyer.add(shop, product).catch(() => undefined);
      const placed = added?.status === 200 && (await buyer.checkOut(shop).catch(() => ({})));
      if (placed?.number) confirmed.push(placed.number);
      else if (placed) unsure.push(buyer);
      else await delay(100);
    }
  });
  try {
    await expect.poll(() => confirmed.length).toBeGreaterThan(5);
    await fault();
    const atRecovery = confirmed.length;
    await expect.poll(() => confirmed.length).toBeGreaterThan(atRecovery + 8);
  } finally {
    isOpen = false;
    await Promise.all(trading);
  }
  for (const buyer of unsure) confirmed.push((await buyer.checkOut(shop)).number);
  return confirmed;
}

/** Stops PostgreSQL with no checkpoint, as a power cut would. */
async function crashDatabase({ pidFile }: TestShop) {
  process.kill(parseInt(readFileSync(pidFile, 'utf8')), 'SIGQUIT');
  await expect.poll(() => existsSync(pidFile)).toBe(false);
}

test('every confirmed order survives faults and a restore, and stock agrees with orders', async ({
  ownShop: shop,
  request,
}) => {
  test.slow();
  await shop.start('--no-demo');
  const board = await shop.stock('oak-board', (product) => (product.stock = STOCK));
  const backup = path.join(shop.folder, 'shop.tar.gz');
  const orders: string[] = [];

  async function books() {
    const [row] = await shop.inDatabase(
      () => pool()`select to_json(array(select number from orders order by 1)) as numbers, 
        (select stock + sales_counted - coalesce((select sold from variant_sales), 0) as stock from variants),
        (select count(*)::int from order_lines) as lines, (select count(*)::int from outbox) as mail`,
    );
    const count = row.numbers.length;
    expect(row).toMatchObject({ stock: STOCK - count, lines: count, mail: count });
    return row.numbers;
  }

  const faults = {
    'the database crashes and comes back': async () => {
      await crashDatabase(shop);
      expect((await request.get(`${shop.url}/api/v1/health`)).status()).toBe(503);
      expect(await (await request.get(`${shop.url}/basket`)).text()).toContain(
        '<h1>Something went wrong at our end</h1>',
      );
      await startCluster(path.dirname(shop.pidFile));
    },
    'a backup is taken': async () => expect((await shop.run(['backup', backup])).code).toBe(0),
    'the server is killed with its database': async () => {
      await shop.stop('SIGKILL');
      await crashDatabase(shop);
      await shop.start();
    },
  };
  for (const [name, fault] of Object.entries(faults)) {
    await test.step(name, async () => {
      orders.push(...(await tradeThrough(shop, board.path, fault)));
      expect(await books()).toEqual(orders.toSorted());
    });
  }

  await test.step('a restore asks first, and the running shop then trades on the backup', async () => {
    expect(await shop.run(['restore', backup])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--yes'),
    });
    expect(await books()).toHaveLength(orders.length);
    expect((await shop.run(['restore', backup], {}, 'y\n')).code).toBe(0);
    expect((await books()).length).toBeLessThan(orders.length);
    const buyer = new Buyer();
    await buyer.add(shop, board.path);
    const { number } = await buyer.checkOut(shop);
    expect(await books()).toContain(number);
  });

  await test.step('a file that cannot be written is refused and logged, and leaves no row', async () => {
    const file = { name: 'us.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() };
    const upload = () => request.post(`${shop.url}/api/v1/uploads?token=hush`, { multipart: { file } });
    writeFileSync(path.join(shop.dataDir, 'uploads'), 'In the way');
    const refused = await upload();
    expect(await refused.json()).toMatchObject({ status: 500, code: 'unavailable' });
    const logged = () =>
      shop.output
        .split('\n')
        .filter((line) => line.includes(refused.headers()['x-request-id']))
        .map((line) => JSON.parse(line));
    await expect.poll(logged).toMatchObject([
      { level: 'error', error: { code: 'EEXIST' } },
      { path: '/api/v1/uploads', status: 500 },
    ]);
    expect(shop.output).not.toContain('hush');

    rmSync(path.join(shop.dataDir, 'uploads'));
    expect((await upload()).status()).toBe(201);
    expect(await shop.inDatabase(() => pool()`select from uploads`)).toHaveLength(1);
  });
});
