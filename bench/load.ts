import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { pool } from '@/db/client';
import type { TestShop } from '@/e2e/support/test-shop';
import { range } from './generate';
import type { Operation } from './operations';
import { Visitor } from './visitor';

const CONNECTIONS = 16;
const SECONDS = Number(process.env.BENCH_SECONDS ?? 5);
const COUNTED = 10;

export interface Measurement {
  rate: number;
  p50: number;
  p95: number;
  statements: number;
}

/** Counts from PostgreSQL's own log, which is on for these few runs only. The job queue's polling is left out. */
async function countStatements(shop: TestShop, run: () => Promise<unknown>): Promise<number> {
  const log = path.join(shop.dataDir, 'postgres.log');
  const setLogging = async (level: string): Promise<void> => {
    await shop.inDatabase(async () => {
      await pool().unsafe(`alter system set log_statement = '${level}'`);
      await pool()`alter system set log_line_prefix = '%a '`;
      await pool()`select pg_reload_conf()`;
    });
    await delay(100);
  };
  await setLogging('all');
  const start = statSync(log).size;
  for (let count = 0; count < COUNTED; count++) await run();
  const logged = readFileSync(log).subarray(start).toString();
  await setLogging('none');
  return (logged.match(/^postgres\.js LOG: {2}(statement|execute)/gm)?.length ?? 0) / COUNTED;
}

/** Each connection waits for its answer before it asks again. The first half of the time warms up, and is not counted. */
export async function measure(
  shop: TestShop,
  { prepare, run, most = Infinity }: Operation,
  cookie = '',
): Promise<Measurement> {
  const visitors = range(CONNECTIONS).map(() => Object.assign(new Visitor(shop.url), { cookie }));
  let turn = 0;

  async function drive(seconds: number, lastTurn: number): Promise<{ times: number[]; rate: number }> {
    const [times, start] = [[] as number[], performance.now()];
    await Promise.all(
      visitors.map(async (visitor) => {
        for (let now = start; now - start < seconds * 1_000 && turn < lastTurn; now = performance.now()) {
          await run(visitor, turn++);
          times.push(performance.now() - now);
        }
      }),
    );
    return { times: times.sort((a, b) => a - b), rate: (times.length * 1_000) / (performance.now() - start) };
  }

  try {
    for (const visitor of visitors) await prepare?.(visitor);
    await drive(SECONDS, most / 2);
    const { times, rate } = await drive(SECONDS, most - COUNTED);
    const [p50, p95] = [0.5, 0.95].map((share) => times[Math.floor(times.length * share)]);
    return { rate, p50, p95, statements: await countStatements(shop, () => run(visitors[0], turn++)) };
  } finally {
    await Promise.all(visitors.map((visitor) => visitor.close()));
  }
}
