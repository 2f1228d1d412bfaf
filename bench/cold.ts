import { setTimeout as delay } from 'node:timers/promises';
import { pool } from '@/db/client';
import type { TestShop } from '@/e2e/support/test-shop';
import { BASELINE_NAME } from './baseline';
import { nameOf, range } from './generate';
import { baselineShop, generatedShop } from './generated-shop';
import { median, printRow, secondsFor } from './report';
import { Visitor } from './visitor';

const WARM_UPS = 4;
const TRIES = 5;

const pages = {
  'All products': '/products',
  'All products, by price, page 2,000': '/products?sort=price-low&page=2000',
  'A category, by name': '/categories/range-7?sort=name',
  'Filtered by a fabric': '/products?option=fabric:velvet',
  'Two options, price and stock, by price':
    '/products?option=fabric:velvet&option=colour:navy&min=40&max=60&available=1&sort=price-low',
  'Search, a word in a twelfth of the products': '/search?q=cobalt',
  'Search, a word in every product': '/search?q=velvet',
  'Search, a whole name': `/search?q=${nameOf(1_234).replaceAll(' ', '+')}`,
  'Search, a misspelt word': '/search?q=cobolt',
};

/** The median time of a whole page, in milliseconds. Saving the shop's settings empties every cache before each try. */
function coldTime(shop: TestShop, url: string): Promise<number> {
  return shop.inDatabase(async () => {
    const visitor = new Visitor(shop);
    const times = [];
    for (const attempt of range(WARM_UPS + TRIES)) {
      await pool()`update shop set name = ${`Shop ${attempt}`}`;
      await delay(100);
      times.push(1_000 * (await secondsFor(() => visitor.get(url, '/products/item-'))));
    }
    await visitor.close();
    return median(times.slice(WARM_UPS));
  });
}

export async function benchCold([size] = [100_000]): Promise<void> {
  const shops = [await baselineShop(size), await generatedShop(size)];
  try {
    printRow(`${size} products, nothing cached, in ms`, BASELINE_NAME, 'now');
    for (const [name, url] of Object.entries(pages)) {
      const times = [];
      for (const shop of shops) times.push((await coldTime(shop, url)).toFixed(0));
      printRow(name, ...times);
    }
  } finally {
    await Promise.all(shops.map((shop) => shop.destroy()));
  }
}
