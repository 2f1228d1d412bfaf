import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

const NOTICE = 'cannot be cancelled or returned like stock goods';

withAndWithoutJavaScript(() => {
  test('a discount that would take a sale price below zero is refused on the page', async ({
    page,
    shop,
  }) => {
    const board = await shop.stock('oak-board', (product) => {
      Object.assign(product, { price: 10_000, terms: { salePrice: 4000 } });
      product.options = [{ key: 'unfinished', label: 'Unfinished', kind: 'toggle', price: -5000 }];
    });
    await page.goto(board.url);
    await expect(page.locator('s')).toContainText('£100.00');
    await page.getByRole('checkbox', { name: 'Unfinished' }).check();
    await page.getByRole('button', { name: 'Add to basket' }).click();
    await expect(page.getByRole('checkbox', { name: 'Unfinished' })).toHaveAccessibleDescription(
      /below zero/,
    );
  });

  test('a page says that a made-to-measure or engraved piece cannot be cancelled', async ({ page, shop }) => {
    await page.goto((await shop.stock('curtain')).url);
    await expect(page.getByText(NOTICE)).toBeVisible();

    const board = await shop.stock('oak-board');
    await page.goto(board.url);
    await expect(page.getByRole('button', { name: 'Add to basket' })).toBeVisible();
    await expect(page.getByText(NOTICE)).toBeHidden();
    await page.goto(`${board.url}?custom=1&o.engraving=Bo`);
    await expect(page.getByText(NOTICE)).toBeVisible();
  });
});

test(
  'an editor is stopped from giving a product away, and is told what a sale will strike through',
  { tag: '@desktop' },
  async ({ page, shop, shopper }) => {
    const board = await shop.stock('oak-board');
    await shopper.signIn(await shop.newUser('editor'), board.adminUrl);
    await page.getByLabel('Base price').fill('0');
    await page.getByRole('button', { name: 'Review changes' }).click();
    await expect(page.getByRole('dialog')).toContainText('would be sold for nothing');
    await expect(page.getByRole('button', { name: 'Save changes' })).toBeHidden();
    await page.getByRole('button', { name: 'Go back' }).click();
    await page.getByRole('checkbox', { name: 'Free on purpose' }).check();
    await expect(page.getByText('would be sold for nothing')).toBeHidden();

    await page.getByLabel('Base price').fill('40');
    await page.getByLabel('Sale price').fill('20');
    await page.getByLabel('Made to order').selectOption('Always');
    await expect(page.getByText('Shoppers will see £20.00, with £25.00 struck through.')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Review changes' }).click();
    await expect(page.getByRole('dialog')).toContainText('Marked it as always made to order');
    await page.getByRole('button', { name: 'Save changes' }).click();
    await expect(page.getByText('Saved. The shop shows it now.')).toBeVisible();

    await page.goto(board.url);
    await expect(page.locator('s')).toHaveText('Lowest price in the 30 days before the sale: £25.00');
    await expect(page.getByText(NOTICE)).toBeVisible();
    await expectAccessible(page);
  },
);
