import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { limits } from '@/domain/shared/limits';
import { routes } from '@/server/api/routes';
import { expect, test } from '../support/fixtures';

test('pages have a content security policy, with a fresh nonce unless they are cached', async ({
  request,
}) => {
  const policy = async (url: string) => (await request.get(url)).headers()['content-security-policy'];
  const baskets = [await policy('/basket'), await policy('/basket')];
  expect(baskets[0]).toMatch(/script-src 'self' 'nonce-[\w-]+'$/);
  expect(baskets[0]).not.toBe(baskets[1]);
  // The third answer is a replay of the second.
  for (let time = 0; time < 3; time++)
    expect((await request.get('/products/bolster')).headers()).toMatchObject({
      'content-security-policy': expect.stringContaining("object-src 'none'"),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'cache-control': 'no-cache',
    });
  expect(await policy('/demo/apron/still.svg')).toMatch(/^default-src 'none'/);
});

test('cookies are hidden from scripts and kept from other sites', async ({ page, shop, shopper }) => {
  await page.request.post('/api/v1/basket/lines', { data: { product: 'apron' } });
  const cookies = await page.context().cookies();
  await shopper.signIn(await shop.newUser());
  cookies.push(...(await page.context().cookies()));
  expect(cookies.map(({ name }) => name)).toEqual(expect.arrayContaining(['basket', 'session']));
  for (const cookie of cookies) expect(cookie).toMatchObject({ httpOnly: true, sameSite: 'Lax' });
});

test('someone signed in never gets the visitors’ copy of a page, nor they theirs', async ({
  page,
  request,
  shop,
  shopper,
}) => {
  const user = await shop.newUser();
  await shopper.signIn(user);
  for (let time = 0; time < 3; time++) {
    expect(await (await request.get('/contact')).text()).not.toContain(user.email);
    expect(await (await page.request.get('/contact')).text()).toContain(user.email);
  }
});

test('no write is taken from another site', async ({ request }) => {
  for (const { method, path } of routes)
    if (method !== 'GET')
      expect(
        (
          await request.fetch(`/api/v1${path}`, { method, headers: { Origin: 'https://other.example' } })
        ).status(),
        path,
      ).toBe(403);
});

test('input past a limit is refused with its cause', async ({ request }) => {
  const nested = `${'['.repeat(100_000)}${']'.repeat(100_000)}`;
  const refusals = [
    [{ product: 'a'.repeat(limits.jsonBodyBytes) }, 413, 'larger than 256 KB'],
    [{ product: 'apron', quantity: 1_000 }, 422, '999'],
    [{ product: 'signature-cushion', options: { monogram: 'a'.repeat(100_000) } }, 422, 'characters'],
    [Buffer.from(`{"product": "signature-cushion", "options": {"fabric": ${nested}}}`), 422, 'nested'],
  ] as const;
  for (const [data, status, cause] of refusals)
    expect(await (await request.post('/api/v1/basket/lines', { data })).json()).toMatchObject({
      status,
      detail: expect.stringContaining(cause),
    });
});

test('a form too large to read is refused from its length alone', async ({ shop }) => {
  const form = httpRequest(`${shop.url}/basket`, {
    method: 'POST',
    headers: { 'Content-Length': limits.formBytes + 1 },
  });
  form.flushHeaders();
  const [response] = await once(form, 'response');
  expect([response.statusCode, await text(response)]).toEqual([
    413,
    expect.stringContaining('Nothing was saved'),
  ]);
  form.destroy();
});
