import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('choose a country, and pay in the currency of the address', async ({
    page,
    shop,
    shopper,
    request,
  }) => {
    const cushion = await shop.stock('cushion');
    await page.goto(`${cushion.url}?custom=1&o.fabric=velvet&o.monogram=MW`);
    await expect(shopper.price).toHaveText('£57.00');
    await page.getByRole('link', { name: 'Prices in GBP' }).click();
    await page.getByLabel('Country').selectOption('FR');
    if (javaScriptEnabled) await expectAccessible(page);
    await page.getByRole('button', { name: 'Show its prices' }).click();
    await expect(shopper.price).toHaveText('€66.70');
    await expect(page.getByRole('link', { name: 'Prices in EUR' })).toBeVisible();
    await shopper.addToBasket();
    await expect(page.getByRole('region', { name: 'Summary' })).toContainText('€80.70');

    // Each list has its own cached page.
    await page.request.get(cushion.url);
    const inEuros = await page.request.get(cushion.url);
    expect(inEuros.headers()['x-nextjs-cache']).toBe('HIT');
    expect(await inEuros.text()).toContain('"price":"46.80","priceCurrency":"EUR"');
    expect(await (await request.get(shop.url + cushion.url)).text()).toContain(
      '"price":"40.00","priceCurrency":"GBP"',
    );

    await page.getByRole('link', { name: 'Check out' }).click();
    await expect(page.getByLabel('Country').first()).toHaveValue('FR');
    await page.getByLabel('E-mail').fill('jo@example.com');
    await page.getByLabel('Country').first().selectOption('GB');
    if (!javaScriptEnabled) await page.getByRole('button', { name: 'Update delivery and the total' }).click();
    await expect(page.getByRole('main')).toContainText('£57.00');
    await expect(page.getByRole('main')).not.toContainText('€');
    await expect(page.getByLabel('E-mail')).toHaveValue('jo@example.com');
    await shopper.fillCheckout();
    await shopper.placeOrder();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^Order \d+$/);
    await expect(page.getByRole('main')).toContainText('£57.00');
  });
});

test(
  'an owner adds a list and sets a price by hand',
  { tag: '@desktop' },
  async ({ page, shop, shopper }) => {
    const board = await shop.stock('oak-board');
    await shopper.signIn(await shop.newUser('administrator'), '/admin/settings/price-lists');
    await page.getByText('Add a price list').click();
    const form = page.getByRole('group', { name: 'Add a price list' });
    await form.getByLabel('Name', { exact: true }).fill('Japan');
    await form.getByLabel('Countries').fill('Japan, France');
    await form.getByLabel('Currency').selectOption('JPY');
    await form.getByLabel('Rate').fill('190.5');
    await form.getByLabel('Round to the nearest').fill('100');
    await expect(form.getByRole('status', { name: 'Examples' })).toContainText('£40.00 becomes JP¥7,600.');
    await form.getByRole('button', { name: 'Add the list' }).click();
    await expect(form).toContainText('France is in the price list “Eurozone” already.');
    await expectAccessible(page);
    await form.getByLabel('Countries').fill('Japan');
    await form.getByRole('button', { name: 'Add the list' }).click();
    await expect(page.getByText('JPY at 190.5 · Japan')).toBeVisible();

    await page.goto(board.adminUrl);
    await expect(page.getByLabel('For Japan')).toHaveAttribute('placeholder', '4800');
    await page.getByLabel('For Japan').fill('4980');
    await page.getByRole('button', { name: 'Review changes' }).click();
    await page.getByRole('dialog').getByRole('button', { name: /^Save/ }).click();
    await expect(page.getByText('Saved. The shop shows it now.')).toBeVisible();
    const inJapan = await page.request.get(`/api/v1/products/${board.path}?country=JP`);
    expect(await inJapan.json()).toMatchObject({ currency: 'JPY', price: 4980 });

    await page.goto('/admin/settings/price-lists');
    const japan = page.getByRole('group', { name: 'Japan' });
    await japan.getByText('Edit').click();
    await expect(japan).toContainText('deletes the prices set by hand on 1 product');
    await japan.getByText('Delete this list').click();
    await japan.getByRole('button', { name: 'Yes, delete it' }).click();
    await expect(japan).toBeHidden();
  },
);
