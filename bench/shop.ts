import type { TestShop } from '@/e2e/support/test-shop';
import { BASELINE_NAME } from './baseline';
import { range } from './generate';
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

const ROUNDS = 3;
const FIRST_WARM_UP_SECONDS = 4;
const LATER_WARM_UP_SECONDS = 0.2;

/**
 * Measures the shops in turn, and gives each one's best round. Every worker has to fill its caches and compile its hot
 * code, so a single round mostly measures how far that has got. An operation that uses up its inputs has one round.
 */
async function compare(shops: TestShop[], operation: Operation, cookies: string[]): Promise<Measurement[]> {
  const best: Measurement[] = [];
  for (const round of range(operation.most ? 1 : ROUNDS))
    for (const [index, shop] of shops.entries()) {
      const warmUp = round === 1 ? FIRST_WARM_UP_SECONDS : LATER_WARM_UP_SECONDS;
      const measured = await measure(shop, operation, cookies[index], warmUp);
      if (round === 1 || measured.rate > best[index].rate) best[index] = measured;
    }
  return best;
}

/** Measures each operation on the baseline and on this checkout, in turn. `BENCH_ONLY` is a pattern for their names. */
export async function benchShop(sizes = [2_000]): Promise<void> {
  const only = new RegExp(process.env.BENCH_ONLY ?? '', 'i');
  for (const size of sizes) {
    const [baseline, shop] = [await baselineShop(size), await generatedShop(size)];
    try {
      const cookies = {
        customer: [await signIn(baseline, 'customer'), await signIn(shop, 'customer')],
        administrator: [await signIn(baseline, 'administrator'), await signIn(shop, 'administrator')],
      };
      printRow(`${size} products, a second`, BASELINE_NAME, 'now', 'ratio', 'target', 'p50 ms', 'p95 ms');
      for (const operation of operationsFor(size).filter(({ name }) => only.test(name))) {
        const signedIn = operation.role ? cookies[operation.role] : [];
        const [before, { rate, p50, p95 }] = await compare([baseline, shop], operation, signedIn);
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
