import { isReactField } from '@/components/ui/form-state';
import { expect, test } from '../support/fixtures';

// server/ relies on a few things that Next does not promise. Each test here fails if an upgrade changes one of them.

const MISSING_PAGES = ['/nope', '/products/nope', '/orders/1', '/account/nope'];

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('a missing page says so, once', async ({ page }) => {
    for (const url of MISSING_PAGES) {
      await page.goto(url);
      await expect(page.getByRole('heading', { level: 1 }), url).toHaveText(['We cannot find that page']);
    }
  });

  test('the hidden fields that React adds to a form are recognised', async ({ page }) => {
    await page.goto('/register');
    const inputs = await page.locator('main form input[type=hidden]').all();
    const names = await Promise.all(inputs.map((input) => input.getAttribute('name')));
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter((name) => !isReactField(name!))).toEqual([]);
  });
});

test('every kind of page may run its own scripts', async ({ page }) => {
  // The page fixture waits for the scripts to run, and fails the test if the security policy blocks one.
  for (const url of ['/', '/products/apron', '/basket', ...MISSING_PAGES]) {
    await page.goto(url);
    await expect(page.locator('html[data-ready]'), url).toBeAttached();
  }
});

test('the router is sent one cached copy of a page, whichever page it leaves', async ({ page }) => {
  const states = [];
  for (const from of ['/products', '/products?sort=name']) {
    await page.goto(from);
    await expect(page.locator('html[data-ready]')).toBeAttached();
    const answered = page.waitForResponse(/\/products\/apron\?_rsc/);
    await page.evaluate(() => (window.wasNotReloaded = true));
    await page.locator('main a[href="/products/apron"]').first().click();
    states.push((await answered).headers()['x-nextjs-cache']);
    await expect(page.getByRole('button', { name: 'Add to basket' })).toBeVisible();
    expect(await page.evaluate(() => window.wasNotReloaded)).toBe(true);
  }
  expect(states[1]).toBe('HIT');
});

test('scripts and stylesheets are sent compressed with Brotli', async ({ request }) => {
  const html = await (await request.get('/')).text();
  const urls = new Set(html.match(/(?<=(?:src|href)=")\/_next\/[^"]+\.(?:js|css)(?=")/g));
  expect(urls.size).toBeGreaterThan(1);
  for (const url of urls) {
    const response = await request.get(url, { headers: { 'accept-encoding': 'br' } });
    expect(response.headers()['content-encoding'], url).toBe('br');
    if (url.endsWith('.js')) expect(await response.text(), url).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);
  }
});

test('the fonts that are preloaded are those that the stylesheet uses', async ({ request }) => {
  const response = await request.get('/');
  const html = await response.text();
  const css = await (await request.get(html.match(/\/_next\/[^"]+\.css/)[0])).text();
  const fonts = [...response.headers().link.matchAll(/([^/]+\.woff2)>; rel=preload/g)];
  expect(fonts).toHaveLength(2);
  for (const [, name] of fonts) expect(css).toContain(name);
});

test.describe('behind a proxy that ends TLS and names its upstream as the host', () => {
  test.use({ extraHTTPHeaders: { 'x-forwarded-host': 'upstream:3000', 'x-forwarded-proto': 'https' } });

  test('a form that redirects works, and logs no error', async ({ page, shop, shopper }) => {
    const user = await shop.newUser();
    const loggedBefore = shop.output.length;
    await shopper.signIn(user);
    await expect(page).not.toHaveURL(/sign-in/);
    expect(shop.output.slice(loggedBefore)).not.toContain('"level":"error"');
  });

  test('a form that is not at SITE_URL is refused, and the page says why', async ({
    page,
    shop,
    shopper,
  }) => {
    await page.goto(`http://127.0.0.1:${shop.port}/products/apron`);
    await page.getByRole('button', { name: 'Add to basket' }).click();
    await expect(shopper.alert).toContainText('check SITE_URL');
  });
});
