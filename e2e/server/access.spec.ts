import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { APIRequestContext } from '@playwright/test';
import { checkout } from '@/testing/samples';
import { expect, test } from '../support/fixtures';

const ROOT = path.resolve(import.meta.dirname, '../..');

/** Found from the source and the build, so that a page or action added later is tested without being listed. */
const adminPages = readdirSync(path.join(ROOT, 'app/admin'), { recursive: true, encoding: 'utf8' })
  .filter((file) => path.basename(file) === 'page.tsx')
  .map((file) => path.posix.join('/admin', path.dirname(file)).replace(/\[\w+\]/g, '1'));

function adminActions() {
  const manifest = JSON.parse(
    readFileSync(path.join(ROOT, '.next/server/server-reference-manifest.json'), 'utf8'),
  );
  return Object.entries<{ filename: string; exportedName: string; workers: object }>(manifest.node)
    .filter(([, { filename }]) => filename.includes('app/admin/'))
    .map(([id, { exportedName, workers }]) => ({
      id,
      exportedName,
      url: Object.keys(workers)[0]
        .replace(/^app|\/page$/g, '')
        .replace(/\[\w+\]/g, '1'),
    }));
}

/** How a request was turned away, if it was. */
async function refusal(response: Awaited<ReturnType<APIRequestContext['get']>>) {
  const { location, 'x-action-redirect': actionRedirect } = response.headers();
  return (location ?? actionRedirect)?.startsWith('/sign-in') ? 'sign in' : response.status();
}

test('no admin page, action or upload is open to a visitor or a customer', async ({
  request,
  page,
  shop,
  shopper,
}) => {
  await shopper.signIn(await shop.newUser());
  expect([adminPages.length, adminActions().length].every((count) => count > 3)).toBe(true);

  for (const [client, expected] of [
    [request, 'sign in'],
    [page.request, 404],
  ] as const) {
    for (const url of [
      ...adminPages,
      '/preview/1',
      '/admin/orders/export',
      '/admin/import/export',
      '/admin/import/1/report',
    ])
      expect(await refusal(await client.get(url, { maxRedirects: 0 })), url).toBe(expected);
    for (const url of ['/admin/uploads', '/admin/import/upload'])
      expect(await refusal(await client.post(url, { maxRedirects: 0 }))).toBe(expected);
    for (const { id, exportedName, url } of adminActions()) {
      const response = await client.post(url, {
        headers: { 'Next-Action': id },
        data: '[]',
        maxRedirects: 0,
      });
      // An action that ran would answer with its own result; a page's 404 after it would prove nothing.
      expect(await response.text(), exportedName).not.toMatch(/"(ok|problem)":/);
      expect(await refusal(response), exportedName).toBe(expected);
    }
  }
});

test('an editor cannot reach users, settings or the outbox, any of which would make them an administrator', async ({
  page,
  shop,
  shopper,
}) => {
  await shopper.signIn(await shop.newUser('editor'));
  expect((await page.request.get('/admin/changes')).status()).toBe(200);
  for (const url of adminPages.filter((each) => /^\/admin\/(outbox|import|users|groups|settings)/.test(each)))
    expect((await page.request.get(url)).status()).toBe(404);
});

test('one customer’s addresses answer 404 to another, and signing out kills a copied cookie', async ({
  page,
  shop,
  shopper,
  anotherPerson,
}) => {
  await shopper.signIn(await shop.newUser(), '/products/apron');
  await shopper.addToBasket();
  await shopper.saveBasket('Mine');
  const { number } = await (await page.request.post('/api/v1/checkout', { data: checkout })).json();
  const urls = [
    page.url(),
    `${page.url()}/reorder`,
    `/orders/${number}/invoice.pdf`,
    ...['/orders', '/api/v1/orders'].flatMap((base) => [`${base}/${number}`, `${base}/${number}/reorder`]),
  ];
  const other = await anotherPerson();
  await other.signIn(await shop.newUser());

  for (const url of urls)
    expect(
      [(await page.request.get(url)).status(), (await other.page.request.get(url)).status()],
      url,
    ).toEqual([200, 404]);
  expect((await other.page.request.post(urls.at(-1)!)).status()).toBe(404);

  await other.page.context().addCookies(await page.context().cookies());
  expect((await other.page.request.get(urls.at(-1)!)).status()).toBe(200);
  await page.goto('/account');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await expect(page).toHaveURL(/signed-out/);
  expect((await other.page.request.get(urls.at(-1)!)).status()).toBe(404);
});
