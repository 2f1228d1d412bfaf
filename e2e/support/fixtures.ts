import { test as base, expect, type BrowserContext } from '@playwright/test';
import { Shopper } from './shopper';
import { TestShop } from './test-shop';
import { watchPage } from './watch-page';

/** Long enough for a first build on a slow machine. */
const START_TIMEOUT = 600_000;

export const test = base.extend<
  { shopper: Shopper; anotherPerson: () => Promise<Shopper>; ownShop: TestShop },
  { shop: TestShop }
>({
  /** The demo shop, shared by the tests of one worker. */
  shop: [
    async ({}, use) => {
      const shop = new TestShop({ RATE_LIMITS: 'off' });
      await shop.start();
      await use(shop);
      await shop.destroy();
    },
    { scope: 'worker', timeout: START_TIMEOUT },
  ],

  /** A shop for one test alone, not yet started. */
  ownShop: async ({}, use) => {
    const shop = new TestShop();
    await use(shop);
    await shop.destroy();
  },

  baseURL: ({ shop }, use) => use(shop.url),

  page: async ({ page, javaScriptEnabled }, use) => {
    const errors = watchPage(page, javaScriptEnabled);
    await use(page);
    expect(errors).toEqual([]);
  },

  shopper: ({ page }, use) => use(new Shopper(page)),

  /** Opens a browser that shares no cookies with the test's own. It has JavaScript whatever the test's has. */
  anotherPerson: async ({ browser }, use) => {
    const contexts: BrowserContext[] = [];
    const errors: Error[][] = [];
    await use(async () => {
      const context = await browser.newContext({ javaScriptEnabled: true });
      contexts.push(context);
      const page = await context.newPage();
      errors.push(watchPage(page, true));
      return new Shopper(page);
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors.flat()).toEqual([]);
  },
});

export { expect };

/** Declares the same tests twice. Those without JavaScript run on the desktop alone, unless told otherwise. */
export function withAndWithoutJavaScript(
  declare: (javaScriptEnabled: boolean) => void,
  { onPhones = false } = {},
) {
  for (const javaScriptEnabled of [true, false]) {
    const tag = javaScriptEnabled || onPhones ? [] : '@desktop';
    test.describe(javaScriptEnabled ? 'with JavaScript' : 'without JavaScript', { tag }, () => {
      test.use({ javaScriptEnabled });
      declare(javaScriptEnabled);
    });
  }
}
