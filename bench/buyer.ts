import { setTimeout as delay } from 'node:timers/promises';
import type { TestShop } from '@/e2e/support/test-shop';
import { checkOut } from './operations';
import { secondsFor } from './report';
import { Visitor } from './visitor';

interface Buying {
  perSecond: number;
  /** The number of the product that each sale is of, counting sales from 0. */
  product: (sale: number) => number;
}

async function buy(shop: TestShop, product: number): Promise<void> {
  const visitor = new Visitor(shop);
  try {
    await visitor.api('POST', '/basket/lines', { product: `item-${product}`, quantity: 1 }, '"lines"');
    await checkOut(visitor).catch(async (error) => {
      // An import may change the price between the two requests. A shopper would accept it and go on.
      if (!String(error).includes('gave 409')) throw error;
      await visitor.api('POST', '/basket/accept-changes', {}, '"lines"');
      await checkOut(visitor);
    });
  } finally {
    await visitor.close();
  }
}

/** New shoppers buy at a steady rate for as long as the work takes. Returns how many seconds each purchase took. */
export async function whileBuying(
  shop: TestShop,
  { perSecond, product }: Buying,
  work: () => Promise<unknown>,
): Promise<number[]> {
  const purchases: Promise<number>[] = [];
  let isWorking = true;
  const working = work().finally(() => (isWorking = false));
  while (isWorking) {
    const number = product(purchases.length);
    const purchase = secondsFor(() => buy(shop, number));
    purchases.push(purchase);
    // The race lets a failed purchase, or failed work, stop the run.
    const pause = delay(1_000 / perSecond);
    await Promise.race([pause, working, purchase.then(() => pause)]);
  }
  await working;
  return Promise.all(purchases);
}
