import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { db, pool } from '@/db/client';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { withPriceHistories } from '@/db/repositories/pricing/price-histories';
import { loadProducts } from '@/db/repositories/products/load-products';
import { recordPrices } from '@/domain/pricing/price-history';
import { folderOf } from '@/testing/files';
import { reimport } from '@/testing/shop';
import { checkBackup, restore } from './restore';

test('a shop from release 0.2.0 starts each history with the prices that it has', async () => {
  vi.stubEnv('DATA_DIR', folderOf({}));
  const file = fileURLToPath(new URL('../../testing/releases/0.2.0.tar.gz', import.meta.url));
  await restore(file, await checkBackup(file));

  const ids = (await pool()`select id from content where type = 'product' and active`).map(({ id }) => id);
  const products = await withPriceHistories(db(), await loadProducts(db(), ids));
  expect(products.length).toBeGreaterThan(4);
  for (const { priceHistory, ...product } of products)
    expect(priceHistory).toEqual(recordPrices(product, '2000-01-01'));

  await reimport('oak-board', (board) => Object.assign(board, { price: 9000, terms: { salePrice: 2000 } }));
  expect((await listProducts({})).items.find(({ path }) => path === 'oak-board').usualPrice).toBe(2500);
});
