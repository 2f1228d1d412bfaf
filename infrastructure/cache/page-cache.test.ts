import { expect, test } from 'vitest';
import PageCache, { emptyPageCache } from './page-cache.js';

const cache = new PageCache();

async function render(key, html) {
  await cache.get(key);
  await cache.set(key, { html });
}

test('a page is kept until something changes', async () => {
  await render('/a', 'A');
  expect((await cache.get('/a'))?.value).toEqual({ html: 'A' });
  emptyPageCache();
  expect(await cache.get('/a')).toBeNull();
});

test('a page that was being rendered during a change is not kept', async () => {
  await cache.get('/b');
  emptyPageCache();
  await render('/b', 'stale');
  expect(await cache.get('/b')).toBeNull();
});

test('the least used pages make way for new ones', async () => {
  const megabyte = 'x'.repeat(1024 * 1024);
  for (let index = 0; index < 100; index++) await render(`/${index}`, megabyte);
  expect(await cache.get('/0')).toBeNull();
  expect(await cache.get('/99')).not.toBeNull();
});

test('buffers count towards the limit, wherever they are in an entry', async () => {
  const entry = { nested: new Map([['part', { data: Buffer.alloc(1024 * 1024) }]]) };
  for (let index = 0; index < 20; index++) {
    await cache.get(`/nested/${index}`);
    await cache.set(`/nested/${index}`, entry);
  }
  expect(await cache.get('/nested/0')).toBeNull();
  expect(await cache.get('/nested/19')).not.toBeNull();
});
