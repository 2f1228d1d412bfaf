import type { TestShop } from '@/e2e/support/test-shop';
import { BASELINE_NAME } from './baseline';
import { baselineShop, generatedShop } from './generated-shop';
import { measure, type Measurement } from './load';
import { operationsFor, type Operation } from './operations';
import { memoryOf, printRow } from './report';
import { Visitor } from './visitor';

async function signIn(shop: TestShop, role: string): Promise<string> {
  const email = `${role}@example.com`;
  const { stdout } = await shop.run(['admin', email, '--role', role]);
  const password = /Password: (\S+)/.exec(stdout)![1];
  const visitor = new Visitor(shop);
  await visitor.act('/sign-in', 'signInAction', { email, password }, '');
  await visitor.close();
  return visitor.cookie;
}

async function measureIn(shop: TestShop, operation: Operation): Promise<Measurement> {
  return measure(shop, operation, operation.role ? await signIn(shop, operation.role) : '');
}

/** Measures each operation on the baseline and on this checkout, in turn. `BENCH_ONLY` is a pattern for their names. */
export async function benchShop(sizes = [2_000]): Promise<void> {
  const only = new RegExp(process.env.BENCH_ONLY ?? '', 'i');
  for (const size of sizes) {
    const [baseline, shop] = [await baselineShop(size), await generatedShop(size)];
    try {
      printRow(`${size} products, a second`, BASELINE_NAME, 'now', 'ratio', 'target', 'p50 ms', 'p95 ms');
      for (const operation of operationsFor(size).filter(({ name }) => only.test(name))) {
        const before = await measureIn(baseline, operation);
        const { rate, p50, p95 } = await measureIn(shop, operation);
        printRow(
          operation.name,
          before.rate.toFixed(0),
          rate.toFixed(0),
          (rate / before.rate).toFixed(2),
          operation.target ?? '',
          p50.toFixed(1),
          p95.toFixed(1),
        );
      }
      printRow('Memory at the end', memoryOf(baseline), memoryOf(shop));
    } finally {
      await Promise.all([baseline.destroy(), shop.destroy()]);
    }
  }
}
