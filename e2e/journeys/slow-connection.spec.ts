import { sidewaysPhoto } from '@/testing/photos';
import { expect, test } from '../support/fixtures';
import { actEarly } from '../support/watch-page';

test.describe('what is done before the script arrives', { tag: '@desktop' }, () => {
  test('counts on a product’s page', async ({ page, shop, shopper }) => {
    const mug = await shop.stock('photo-mug', (mug) =>
      mug.options!.push({ key: 'box', label: 'Gift box', kind: 'toggle' }),
    );
    const photo = { name: 'us.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() };
    await actEarly(page, mug.url, async () => {
      await page.locator('input[type=file]').setInputFiles(photo);
      await page.getByLabel('Gift box').check();
      await shopper.openSection('Search');
      await page.getByLabel('Search for').fill('signature');
    });
    await expect(page.getByRole('list', { name: 'Suggestions' })).toContainText('Signature cushion');
    await expect(page.getByRole('button', { name: 'Remove us.jpg' })).toBeVisible();
    await expect(page).toHaveURL(/o\.box=true/);
    await expect(page.getByLabel('Gift box')).toBeChecked();
  });

  test('counts in the basket, over remembered details at checkout, and on ordering again', async ({
    page,
    shop,
    shopper,
  }) => {
    await page.goto((await shop.stock('cushion')).url);
    await shopper.addToBasket();
    await actEarly(page, '/basket', async () => {
      await page.getByLabel('Quantity').fill('4');
      await page.getByRole('heading', { level: 1 }).click();
    });
    await expect(shopper.line('Cushion')).toContainText('£160.00');
    await shopper.saved();

    await page.goto('/checkout');
    await shopper.fillCheckout();
    await actEarly(page, '/checkout', () => page.getByLabel('Address', { exact: true }).fill('9 New Street'));
    await shopper.placeOrder();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(/^Order \d+$/);
    await expect(page.getByRole('main')).toContainText(/9 New Street\s*Leeds/);

    const again = await page.getByRole('link', { name: 'Order again' }).getAttribute('href');
    await actEarly(page, again!, () => page.getByLabel('Quantity').fill('2'));
    await expect(page.getByRole('region', { name: 'Summary' }).getByRole('definition')).toHaveText([
      '£160.00',
      '£80.00',
    ]);
  });

  test('counts in every field of an editor’s form', async ({ page, shop, shopper }) => {
    const cushion = await shop.stock('cushion');
    await shopper.signIn(await shop.newUser('editor'));
    await actEarly(page, cushion.adminUrl, async () => {
      await page.getByLabel('Base price').fill('120');
      await page.getByLabel('Working days to make').fill('9');
    });
    await page.getByRole('button', { name: 'Review changes' }).click();
    await expect(page.getByRole('dialog')).toContainText(/to £120.00.*days to make it to 9/);
  });

  test('counts in the appearance editor', async ({ page, shop, shopper }) => {
    await shopper.signIn(await shop.newUser('editor'));
    await actEarly(page, '/admin/appearance', () => page.getByLabel('Tagline').fill('Made slowly'));
    // This renders the editor again from its state.
    await page.getByLabel('Shop name').fill('Slow & Co');
    await expect(page.getByLabel('Tagline')).toHaveValue('Made slowly');
  });

  test('counts as unsaved in an admin form', async ({ page, shop, shopper }) => {
    await shopper.signIn(await shop.newUser('administrator'));
    await actEarly(page, '/admin/discounts/new', () =>
      page.getByLabel('Code', { exact: true }).fill('EARLY'),
    );
    const questions: string[] = [];
    page.once('dialog', (dialog) => {
      questions.push(dialog.message());
      return dialog.dismiss();
    });
    await page.getByRole('link', { name: 'Orders', exact: true }).click();
    expect(questions).toEqual(['Leave without saving your changes?']);
  });

  test('is kept without being replayed in a form that has not opted in', async ({ page, shop }) => {
    const { email, password } = await shop.newUser();
    await actEarly(page, '/sign-in', async () => {
      await page.getByRole('main').getByLabel('E-mail').fill(email);
      await page.getByLabel('Password', { exact: true }).fill(password);
      await page.evaluate(() =>
        document.addEventListener('change', ({ isTrusted }) => {
          if (!isTrusted) throw new Error('Input was replayed.');
        }),
      );
    });
    await page.getByRole('button', { name: 'Sign in' }).click();
    await expect(page).not.toHaveURL(/sign-in/);
  });
});
