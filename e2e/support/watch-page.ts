import { expect, type Page } from '@playwright/test';

const scripted = new WeakSet<Page>();

/** Waits until the page's script has taken over, if it has any and may run it. */
export async function ready(page: Page) {
  if (!scripted.has(page)) return;
  await expect(page.locator('html[data-ready], html:not(:has(script[src*="/_next/"]))')).toBeAttached();
}

/**
 * Makes `goto` and `reload` wait until the page is ready, unless they are told what to wait for. Gives a list that
 * gathers its uncaught errors, hydration mismatches and breaches of its security policy.
 */
export function watchPage(page: Page, javaScriptEnabled: boolean) {
  if (javaScriptEnabled) scripted.add(page);
  const [goto, reload] = [page.goto.bind(page), page.reload.bind(page)];
  async function arrive<T>(going: Promise<T>, waitUntil?: string) {
    const response = await going;
    if (!waitUntil) await ready(page);
    return response;
  }
  page.goto = (url, options) => arrive(goto(url, options), options?.waitUntil);
  page.reload = (options) => arrive(reload(options), options?.waitUntil);

  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  page.on('console', (message) => {
    if (/Content Security Policy/.test(message.text())) errors.push(new Error(message.text()));
  });
  return errors;
}

/** Opens a page as a slow connection would: `act` runs before its script arrives. */
export async function actEarly(page: Page, url: string, act: () => Promise<unknown>) {
  let arrive = () => {};
  const held = new Promise<void>((resolve) => (arrive = resolve));
  await page.route('/_next/static/**/*.js', (route) => held.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await act();
  arrive();
  await ready(page);
  await page.unrouteAll({ behavior: 'wait' });
}
