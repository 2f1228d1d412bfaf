import { HEIC_START, sidewaysPhoto } from '@/testing/photos';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('a width out of range is refused, and the other fields keep their values', async ({
    page,
    shop,
    shopper,
  }) => {
    const curtain = await shop.stock('curtain');
    await page.goto(curtain.url);
    await page.getByLabel('Width').fill('301');
    await page.getByLabel('Drop').fill('2,1 m');
    await page.getByRole('radio', { name: 'Cotton' }).check();
    await page.getByRole('radio', { name: 'Blackout' }).check();
    await page.getByRole('checkbox', { name: 'Weighted hem' }).check();
    await page.getByRole('button', { name: 'Add to basket' }).click();

    await expect(page.getByLabel('Width')).toHaveAccessibleDescription(
      'Width must be 40–300 cm, not 301 cm.',
    );
    await expect(page.getByLabel('Drop')).toHaveValue('2,1 m');
    expect(await (await page.request.get(curtain.url)).text()).not.toContain('2,1 m');
    await page.getByLabel('Width').fill('1350 mm');
    await shopper.addToBasket();

    const line = shopper.line('Made-to-measure curtain');
    await expect(line).toContainText('£183.67');
    await shopper.change(line, 'Lining', (editor) => editor.getByRole('radio', { name: 'Unlined' }).check());
    await expect(line).toContainText('Weighted hem has been removed');
    await expect(page.getByRole('region', { name: 'Summary' })).toContainText('£136.08');
  });

  test('a photo stays on a mug from the product page to the order, and stays private', async ({
    page,
    shop,
    shopper,
    request,
  }) => {
    await page.goto(
      (
        await shop.stock('photo-mug', (mug) => {
          mug.picture = { base: '/demo/keepsake-mug/base.svg' };
          mug.options![1].box = { x: 30, y: 30, width: 30, height: 30 };
        })
      ).url,
    );
    await page.getByLabel('Handle colour', { exact: true }).fill('#1f3a5f');
    await page
      .getByLabel('Your photo')
      .setInputFiles({ name: 'IMG.heic', mimeType: 'image/heic', buffer: HEIC_START });
    if (!javaScriptEnabled) await page.getByRole('button', { name: 'Add to basket' }).click();
    await expect(page.getByLabel('Your photo')).toHaveAccessibleDescription(/Please send a JPEG, PNG/);

    await page
      .getByLabel('Your photo')
      .setInputFiles({ name: 'us.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() });
    if (!javaScriptEnabled) await page.getByRole('button', { name: 'Update the price' }).click();
    await expect(shopper.price).toHaveText('£15.00');
    await shopper.addToBasket();

    const line = shopper.line('Photo mug');
    await shopper.change(line, 'Glaze', (editor) => editor.getByRole('radio', { name: 'Black' }).check());
    await expect(line).toContainText('£17.00');
    await shopper.saved();
    await shopper.checkOut();

    await expect(line).toContainText('Your photo: us.jpg');
    await expect(line).toContainText('Handle colour: #1f3a5f');
    const src = (await line.locator('img[src^="/uploads/"]').getAttribute('src'))!;
    expect((await request.get(src)).status()).toBe(200);
    expect((await request.get(src.replace(/\?.*/, ''))).status()).toBe(404);
  });

  test('a shared address opens the same design', async ({ page, shopper }) => {
    await page.goto(
      '/products/signature-cushion?custom=1&o.fabric=velvet&o.trims=piping&o.monogram=Zo%C3%AB',
    );
    await expect(page.getByRole('radio', { name: 'Cotton velvet' })).toBeChecked();
    await expect(page.getByRole('img', { name: 'as you have designed it' }).first()).toHaveText('Zoë');
    await shopper.addToBasket();
    await expect(shopper.option(shopper.line('Signature cushion'), 'Trims')).toContainText('Piping');
  });
});

test('the address follows the design, so going back from the basket keeps it', async ({ page, shopper }) => {
  await page.goto('/products/signature-cushion');
  await page.getByRole('radio', { name: 'Cotton velvet' }).check();
  await expect(page).toHaveURL(/o\.fabric=velvet/);
  await shopper.addToBasket();
  await page.goBack();
  await expect(page.getByRole('radio', { name: 'Cotton velvet' })).toBeChecked();
  await expect(shopper.price).toHaveText('£62.00');
});

test('a variant shows its own SKU and stock', async ({ page, shop }) => {
  await page.goto((await shop.stock('photo-mug')).url);
  await expect(page.getByText('SKU MUG-W')).toBeVisible();
  await expect(page.getByRole('img', { name: 'No picture yet' })).toBeVisible();
  await page.getByRole('radio', { name: 'Black' }).check();
  await expect(page.getByText('SKU MUG-B')).toBeVisible();
  await expect(page.getByText('Only 3 left')).toBeVisible();
  await expectAccessible(page);
});

test(
  'every product of the demo can be bought as it opens',
  { tag: '@desktop' },
  async ({ page, shopper }) => {
    await page.goto('/products?sort=featured');
    const demoCards = page
      .getByRole('main')
      .getByRole('listitem')
      .filter({ has: page.locator('img[src*="/still"]') });
    const urls = await demoCards
      .getByRole('link')
      .evaluateAll((links: HTMLAnchorElement[]) => links.map(({ href }) => href));
    expect(urls).toHaveLength(12);
    for (const url of urls) {
      await page.goto(url);
      await shopper.addToBasket();
    }
    await expect(page.getByRole('link', { name: 'Basket 12 items' })).toBeVisible();
  },
);

test('a quantity survives reloading, and is not in the link to share', async ({ page }) => {
  await page.goto('/products/signature-cushion');
  await page.getByLabel('Quantity').fill('3');
  await expect(page).toHaveURL(/quantity=3/);
  await page.reload();
  await expect(page.getByLabel('Price', { exact: true })).toHaveText('£48.00 each');
  await expect(page.getByLabel('Quantity')).toHaveValue('3');
  await expect(page.getByRole('link', { name: 'Share this design' })).not.toHaveAttribute('href', /quantity/);
});

test('a photo survives going back and reloading, but is not in the link to share', async ({
  page,
  shopper,
}) => {
  await page.goto('/products/keepsake-mug');
  await expect(page.getByRole('link', { name: 'Share this design' })).toBeVisible();
  await page
    .getByLabel('Your photo')
    .setInputFiles({ name: 'us.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() });
  await expect(page).toHaveURL(/o\.photo=/);
  await expect(page.getByRole('link', { name: 'Share this design' })).not.toHaveAttribute('href', /photo/);
  await shopper.addToBasket();

  await page.goBack();
  await expect(page.getByRole('button', { name: 'Remove us.jpg' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('button', { name: 'Remove us.jpg' })).toBeVisible();
});
