import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { checkout, listed } from '@/testing/samples';
import { expect, test } from '../support/fixtures';

for (const url of [
  '/nope',
  '/help/nope',
  '/products/nope',
  '/categories/nope',
  '/products?page=99',
  '/orders/1',
  '/%00',
  '/sale-50%-off',
  '/products/%E0',
  '/api/v1/products/%E0',
  '/products/a%00b',
]) {
  test(`${url} is a true 404`, async ({ request }) => {
    expect((await request.get(url)).status()).toBe(404);
  });
}

test('the old product address redirects for good', async ({ request }) => {
  const response = await request.get('/products/view/apron', { maxRedirects: 0 });
  expect([response.status(), response.headers().location]).toEqual([308, '/products/apron']);
});

test('a cached page follows a command’s changes, and a sale’s', async ({ request, shop }) => {
  const board = await shop.stock('oak-board');
  const cacheState = async () => (await request.get(board.url)).headers()['x-nextjs-cache'];
  const status = async () => (await request.get(board.url)).status();
  const html = async () => (await request.get(board.url)).text();

  await expect.poll(cacheState).toBe('HIT');
  const file = path.join(shop.folder, 'renamed.json');
  writeFileSync(
    file,
    JSON.stringify({ products: [{ ...listed('oak-board'), path: board.path, name: 'Ash <board>' }] }),
  );
  await shop.run(['import', file]);
  expect(await html()).toContain('Ash &lt;board&gt;');

  await expect.poll(cacheState).toBe('HIT');
  await request.post('/api/v1/basket/lines', { data: { product: board.path, quantity: 3 } });
  await request.post('/api/v1/checkout', { data: checkout });
  await expect.poll(html).toContain('Only 2 left');

  await board.edit((product) => (product.active = false));
  await expect.poll(status).toBe(404);
  await board.edit((product) => (product.active = true));
  await expect.poll(status).toBe(200);
});

test('personal pages are never cached', async ({ request }) => {
  for (const url of ['/basket', '/checkout'])
    expect((await request.get(url)).headers()['cache-control']).toContain('no-store');
});

test('WooCommerce’s address for a category leads to ours', async ({ request }) => {
  const response = await request.get('/product-category/gifts/');
  expect([response.status(), new URL(response.url()).pathname]).toEqual([200, '/categories/gifts']);
});
