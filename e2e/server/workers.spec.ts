import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { pool } from '@/db/client';
import { Buyer } from '../support/buyer';
import { expect, test } from '../support/fixtures';
import { TestShop } from '../support/test-shop';

const METRICS_TOKEN = 'a token for this test';
const PATIENTLY = { timeout: 60_000 };

function liveProcesses() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

const workersOf = (shop: TestShop) =>
  liveProcesses().flatMap(({ pid, parent }) => (parent === shop.pid ? [pid] : []));
const stillAlive = (pids: number[]) => liveProcesses().filter(({ pid }) => pids.includes(pid));

function scrape({ url }: TestShop, token = METRICS_TOKEN) {
  // A connection that is handed to a worker just as it is killed gets no answer.
  const signal = AbortSignal.timeout(10_000);
  return fetch(`${url}/api/metrics`, { headers: { authorization: `Bearer ${token}` }, signal });
}

async function metrics(shop: TestShop) {
  const lines = (await (await scrape(shop)).text()).split('\n').filter((line) => /^\w/.test(line));
  return Object.fromEntries(
    lines.map((line) => line.split(' ')).map(([name, value]) => [name, Number(value)]),
  );
}

test('several workers are one shop', async () => {
  test.slow();
  const shop = new TestShop({ WORKERS: '2', METRICS_TOKEN, RATE_LIMITS: 'off' });
  const SOLD_OUT = 'bespoke_http_requests_total{route="/api/v1/checkout",status="409"}';
  try {
    await shop.start('--no-demo');
    expect(shop.output.match(/Password:|The shop is open/g)).toHaveLength(2);
    expect(workersOf(shop)).toHaveLength(3);
    const board = await shop.stock('oak-board', (product) => (product.stock = 5));

    await test.step('fifty shoppers buy only five of five', async () => {
      const buyers = Array.from({ length: 50 }, () => new Buyer());
      await Promise.all(buyers.map((buyer) => buyer.add(shop, board.path)));
      const answers = await Promise.all(buyers.map((buyer) => buyer.checkOut(shop)));
      expect(answers.map(({ status }) => status).sort()).toEqual([
        ...Array(5).fill(200),
        ...Array(45).fill(409),
      ]);
    });

    await test.step('the metrics need the token, and are summed across workers', async () => {
      expect((await fetch(`${shop.url}/api/metrics`)).status).toBe(401);
      expect((await scrape(shop, 'another')).status).toBe(401);
      await fetch(`${shop.url}/api/v1/products/${board.path}`);
      const figures = await metrics(shop);
      expect(figures).toMatchObject({
        bespoke_workers: 2,
        bespoke_database_waiting: 0,
        [SOLD_OUT]: 45,
        'bespoke_jobs{task="send-mail",state="waiting"}': 5,
      });
      expect(figures['bespoke_http_request_duration_seconds_count{route="/api/v1/checkout"}']).toBe(50);
      expect(Object.keys(figures).join()).toContain('bespoke_cache_lookups_total');
    });

    await test.step('each worker that is killed is replaced, and its counts are kept', async () => {
      const first = workersOf(shop);
      for (const pid of first) process.kill(pid, 'SIGKILL');
      const serving = () => metrics(shop).catch(() => ({}));
      await expect.poll(serving, PATIENTLY).toMatchObject({ bespoke_workers: 2, [SOLD_OUT]: 45 });
      expect(workersOf(shop).filter((pid) => !first.includes(pid))).toHaveLength(3);
      expect(shop.output).toContain('"msg":"A web worker stopped (SIGKILL), and will be replaced."');
      await shop.inDatabase(() => pool()`select graphile_worker.add_job('start-sales')`);
      const queued = () => pool()`select from graphile_worker.jobs where task_identifier = 'start-sales'`;
      await expect.poll(() => shop.inDatabase(queued), PATIENTLY).toHaveLength(0);
    });

    await test.step('no worker outlives a supervisor that is killed', async () => {
      const workers = workersOf(shop);
      await shop.stop('SIGKILL');
      await expect.poll(() => stillAlive(workers), PATIENTLY).toEqual([]);
    });

    await test.step('stopping lets a request finish, and then stops the database', async () => {
      await shop.start();
      const workers = workersOf(shop);
      const { path } = await shop.stock('oak-board');
      let [added, stopped] = [];
      await shop.inDatabase(() =>
        pool().begin(async (holder) => {
          await holder`lock table baskets in exclusive mode`;
          added = new Buyer().add(shop, path);
          await expect.poll(() => pool()`select from pg_locks where not granted`).not.toHaveLength(0);
          stopped = shop.stop();
          await expect.poll(() => stillAlive(workers).length).toBeLessThan(3);
        }),
      );
      expect(await added).toMatchObject({ status: 200 });
      expect(await stopped).toBe(0);
      expect(stillAlive(workers)).toEqual([]);
      await expect.poll(() => existsSync(shop.pidFile)).toBe(false);
    });

    await test.step('a setting that a worker refuses is reported once', async () => {
      const { code, stderr } = await shop.run(['start'], { TRUSTED_PROXIES: 'nonsense' });
      expect(code).toBe(1);
      expect(stderr.trim().split('\n')).toEqual([expect.stringContaining('TRUSTED_PROXIES must')]);
    });
  } finally {
    await shop.destroy();
  }
});

test('there are no metrics unless a token is set', async ({ shop }) => {
  expect((await scrape(shop)).status).toBe(404);
});
