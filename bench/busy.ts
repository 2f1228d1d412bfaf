import type { TestShop } from '@/e2e/support/test-shop';
import { BASELINE_NAME } from './baseline';
import { whileBuying } from './buyer';
import { CATEGORIES, productOf, range } from './generate';
import { baselineShop, generatedShop, runOnFile } from './generated-shop';
import { measure } from './load';
import type { Operation } from './operations';
import { printRow } from './report';

const POPULAR = 100;
const SCARCE_STOCK = 3;

const pages = [
  '/products',
  ...range(CATEGORIES).map((number) => `/categories/range-${number - 1}`),
  ...range(POPULAR).map((number) => `/products/item-${number}`),
];

const browse: Operation = {
  name: 'Public pages',
  run: (visitor, turn) => visitor.get(pages[turn % pages.length], 'item-'),
};

/** The things that sell are among those being viewed, and each one sells out before the next starts to sell. */
async function compare(name: string, shop: TestShop): Promise<void> {
  try {
    const products = range(POPULAR).map((number) => ({ ...productOf(number), stock: SCARCE_STOCK }));
    await runOnFile(shop, 'import', 'scarce.json', JSON.stringify({ products }));
    // The first round fills the cache.
    await measure(shop, browse);
    const calm = await measure(shop, browse);
    let busy = calm;
    await whileBuying(
      shop,
      { perSecond: 2, product: (sale) => Math.floor(sale / SCARCE_STOCK) + 1 },
      async () => (busy = await measure(shop, browse)),
    );
    printRow(name, calm.rate.toFixed(0), busy.rate.toFixed(0), (busy.rate / calm.rate).toFixed(2));
  } finally {
    await shop.destroy();
  }
}

/** The rate of public pages while two scarce things sell each second. */
export async function benchBusy([size] = [10_000]): Promise<void> {
  printRow(`${size} products, pages a second`, 'calm', 'busy', 'ratio');
  await compare(BASELINE_NAME, await baselineShop(size));
  await compare('Now', await generatedShop(size));
}
