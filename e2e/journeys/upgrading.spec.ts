import type { Page } from '@playwright/test';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { ready } from '../support/watch-page';

/** Gives an action an id that this build does not have, as an earlier build's would be. */
const outdated = (id: string) => id.slice(0, 2).padEnd(id.length, '0');

/** Makes the open page one from before an upgrade, until it is loaded again. */
async function upgradeUnder(page: Page) {
  let isOutdated = true;
  await page.route('**/*', (route) => {
    const headers = route.request().headers();
    if (route.request().isNavigationRequest()) isOutdated = false;
    if (!isOutdated || !headers['next-action']) return route.continue();
    return route.continue({ headers: { ...headers, 'next-action': outdated(headers['next-action']) } });
  });
  page.on('dialog', () => {
    throw new Error('The reload asked a question.');
  });
}

async function expectReloaded(page: Page) {
  await expect(page.getByText('The shop was updated while this page was open')).toBeVisible();
  await ready(page);
}

test.describe('a page opened before an upgrade', { tag: '@desktop' }, () => {
  test('keeps a product’s options', async ({ page, shopper }) => {
    await page.goto('/products/signature-cushion');
    await upgradeUnder(page);
    await page.getByRole('radio', { name: 'Cotton velvet' }).check();
    await shopper.openSection('Monogram');
    await page.getByRole('textbox', { name: 'Monogram' }).fill('MW');
    await page.getByRole('button', { name: 'Add to basket' }).click();
    await expectReloaded(page);
    await expect(shopper.price).toHaveText('£70.00');
    await expectAccessible(page);
    await shopper.addToBasket();
    await expect(shopper.option(shopper.line('Signature cushion'), 'Monogram')).toContainText('MW');
    await expect(page.getByText('The shop was updated')).toBeHidden();
  });

  test('keeps a change to the right line of the basket', async ({ page, shopper }) => {
    for (const monogram of ['AA', 'BB'])
      await page.request.post('/api/v1/basket/lines', {
        data: { product: 'signature-cushion', options: { monogram } },
      });
    await page.goto('/basket');
    await upgradeUnder(page);
    const [first, second] = [0, 1].map((index) => shopper.line('Signature cushion').nth(index));
    await shopper.change(second, 'Monogram', (editor) => editor.getByRole('textbox').fill('CC'));
    await expectReloaded(page);
    await shopper.change(second, 'Monogram', (editor) =>
      expect(editor.getByRole('textbox')).toHaveValue('CC'),
    );
    await shopper.saved();
    await page.reload();
    await expect(shopper.option(first, 'Monogram')).toContainText('AA');
    await expect(shopper.option(second, 'Monogram')).toContainText('CC');
  });

  test('keeps the checkout’s details', async ({ page, shopper }) => {
    await page.request.post('/api/v1/basket/lines', { data: { product: 'apron' } });
    await page.goto('/checkout');
    await upgradeUnder(page);
    await shopper.fillCheckout();
    await shopper.placeOrder();
    await expectReloaded(page);
    await shopper.placeOrder();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^Order \d+$/);
    await expect(page.getByRole('main')).toContainText('LS1 4AP');
  });

  test('keeps an e-mail address, and never stores a password', async ({ page, shopper }) => {
    await page.goto('/sign-in');
    await upgradeUnder(page);
    await page.addInitScript(() => Object.assign(window, { stored: JSON.stringify(sessionStorage) }));
    await shopper.enterCredentials({ email: 'sam@example.com', password: 'hush hush' });
    await expectReloaded(page);
    await expect(page.getByLabel('E-mail')).toHaveValue('sam@example.com');
    const stored = await page.evaluate('stored');
    expect(stored).toContain('sam@example.com');
    expect(stored).not.toContain('hush');
  });

  test('keeps an admin form, without asking about unsaved work', async ({ page, shop, shopper }) => {
    await shopper.signIn(await shop.newUser('administrator'), '/admin/settings/business');
    await upgradeUnder(page);
    await page.getByLabel('Legal name and address').fill('New Name Ltd\n2 High Street');
    await page.getByLabel('Country').selectOption('IE');
    await page.getByRole('button', { name: 'Save' }).first().click();
    await expectReloaded(page);
    await expect(page.getByLabel('Legal name and address')).toHaveValue('New Name Ltd\n2 High Street');
    await expect(page.getByLabel('Country')).toHaveValue('IE');
  });

  test('keeps what an editor was writing, and saves it', async ({ page, shop, shopper }) => {
    await shopper.signIn(await shop.newUser('editor'), '/admin/content/post');
    await page.getByLabel(/^New /).fill(`Upgrade ${crypto.randomUUID()}`);
    await page.getByRole('button', { name: 'Add' }).click();
    const body = page.getByRole('textbox', { name: 'Body' });
    await expect(body).toBeVisible();
    await upgradeUnder(page);
    await body.fill('Written across an upgrade.');
    await expectReloaded(page);
    await expect(body).toHaveText('Written across an upgrade.');
    await expect(page.getByRole('status', { name: 'State' })).toHaveText('Draft saved.');
  });

  test.describe('without JavaScript', () => {
    test.use({ javaScriptEnabled: false });

    test('says to go back, where the details still are', async ({ page, shopper }) => {
      await page.request.post('/api/v1/basket/lines', { data: { product: 'apron' } });
      await page.goto('/checkout');
      await shopper.fillCheckout();
      await page.route(
        '**/checkout',
        (route) =>
          route.continue({
            postData: route
              .request()
              .postData()!
              .replace(/(?<="id":")\w+/g, outdated),
          }),
        { times: 1 },
      );
      await shopper.placeOrder();
      await expect(page.getByRole('heading')).toHaveText('The shop has just been updated');
      await page.goBack();
      await expect(page.getByLabel('Postcode')).toHaveValue('LS1 4AP');
      await shopper.placeOrder();
      await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^Order \d+$/);
    });
  });
});
