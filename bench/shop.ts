import { execFileSync } from 'node:child_process';
import type { TestShop } from '@/e2e/support/test-shop';
import { generatedShop } from './generated-shop';
import { measure } from './load';
import { operationsFor } from './operations';
import { Visitor } from './visitor';

export function memoryOf(shop: TestShop): string {
  return `${Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(shop.pid)])) / 1_024)} MB`;
}

async function staffCookie(shop: TestShop): Promise<string> {
  const visitor = new Visitor(shop.url);
  await visitor.act('/sign-in', 'signInAction', await shop.newUser('administrator'), '');
  await visitor.close();
  return visitor.cookie;
}

function printRow([name, ...cells]: (string | number)[]): void {
  console.log(String(name).padEnd(43) + cells.map((cell) => String(cell).padStart(10)).join(''));
}

/** `BENCH_ONLY` is a pattern for the operations to run. The health check always runs. */
export async function benchShop(sizes = [2_000]): Promise<void> {
  const only = new RegExp(`Health|${process.env.BENCH_ONLY ?? ''}`, 'i');
  for (const size of sizes) {
    const shop = await generatedShop(size);
    try {
      const cookie = await staffCookie(shop);
      const operations = operationsFor(size).filter(({ name }) => only.test(name));
      // Every ratio is to health, so it is the best of three runs: a slow one would flatter the rest.
      const healths = [];
      while (healths.length < 3) healths.push(await measure(shop, operations[0]));
      const [health] = healths.sort((a, b) => b.rate - a.rate);
      printRow([`${size} products`, 'a second', '× health', 'p50 ms', 'p95 ms', 'SQL', 'memory']);
      for (const operation of operations) {
        const { rate, p50, p95, statements } =
          operation === operations[0]
            ? health
            : await measure(shop, operation, operation.staff ? cookie : '');
        printRow([
          operation.name,
          rate.toFixed(0),
          (rate / health.rate).toFixed(2),
          p50.toFixed(1),
          p95.toFixed(1),
          statements,
          memoryOf(shop),
        ]);
      }
    } finally {
      await shop.stop();
    }
  }
}
