import type { TestShop } from '@/e2e/support/test-shop';
import { range } from './generate';
import type { Operation } from './operations';
import { Visitor } from './visitor';

const CONNECTIONS = 16;
const SECONDS = Number(process.env.BENCH_SECONDS ?? 5);

export interface Measurement {
  rate: number;
  p50: number;
  p95: number;
}

/** Each connection waits for its answer before it asks again. Warming up is not counted. */
export async function measure(
  shop: TestShop,
  { prepare, run, most = Infinity }: Operation,
  cookie = '',
  warmUpSeconds = SECONDS,
): Promise<Measurement> {
  const visitors = range(CONNECTIONS).map(() => Object.assign(new Visitor(shop), { cookie }));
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
    await drive(warmUpSeconds, most / 2);
    const { times, rate } = await drive(SECONDS, most);
    const [p50, p95] = [0.5, 0.95].map((share) => times[Math.floor(times.length * share)]);
    return { rate, p50, p95 };
  } finally {
    await Promise.all(visitors.map((visitor) => visitor.close()));
  }
}
