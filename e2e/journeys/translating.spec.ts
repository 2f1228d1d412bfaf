import type { Page } from '@playwright/test';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const stateOf = (page: Page) => page.getByRole('status', { name: 'State' });

test(
  'an editor translates a product, and a shopper’s line follows the language',
  { tag: '@desktop' },
  async ({ page, shop, shopper, anotherPerson }) => {
    test.slow();
    const board = await shop.stock('oak-board', (product) => {
      product.summary = 'A board of oak.';
      product.body = '<p>Oiled <strong>by hand</strong>.</p>';
    });
    const path = `brett-${board.path.slice(-8)}`;
    const wood = `Wood ${board.path.slice(-8)}`;
    await board.edit((product) => {
      const values = [{ key: 'ash', label: 'Ash' }];
      product.options = [{ key: path, label: wood, kind: 'choice', required: true, default: 'ash', values }];
    });
    const buyer = await anotherPerson();
    await buyer.page.goto(board.url);
    await buyer.addToBasket();

    await shopper.signIn(await shop.newUser('editor'), board.adminUrl);
    await page
      .getByRole('navigation', { name: 'Product' })
      .getByRole('link', { name: 'Translations' })
      .click();
    await page.getByRole('textbox', { name: 'Name in German' }).fill('Eichenbrett');
    await page.getByRole('button', { name: 'Copy the source to Body in German' }).click();
    await expect(page.getByRole('textbox', { name: 'Body in German' })).toHaveText('Oiled by hand.');
    await page.getByRole('textbox', { name: 'Body in German' }).fill('Von Hand geölt.');
    await page.getByLabel('Address in German').fill(path.replace('b', 'B').replace('-', ' '));
    await expect(stateOf(page)).toHaveText('Draft saved.');
    await expectAccessible(page);
    const editorUrl = page.url();

    await page.goto((await page.getByRole('link', { name: 'Preview' }).getAttribute('href'))!);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Eichenbrett');
    await page.goto(editorUrl);
    await page.getByRole('button', { name: 'Publish', exact: true }).click();
    await expect(stateOf(page)).toHaveText('This is what the shop shows.');

    await page.getByRole('link', { name: 'options and values' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Options and values in German');
    await page.getByRole('searchbox').fill(wood);
    await page.getByRole('button', { name: 'Search' }).click();
    await page.waitForURL(/q=Wood/);
    await page.getByRole('textbox', { name: `${wood}: Ash in German` }).fill('Esche');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(stateOf(page)).toHaveText('Saved: 1 translation added.');
    await expect(page.getByRole('textbox', { name: `${wood}: Ash in German` })).toHaveValue('Esche');
    await expectAccessible(page);

    await buyer.page.goto('/de/basket');
    await expect(buyer.line('Eichenbrett')).toContainText('Esche');
    await expect(buyer.line('Eichenbrett')).not.toContainText('Ash');
    await buyer.page.goto(`/de${board.url}`);
    await expect(buyer.page).toHaveURL(`/de/products/${path}`);
    await expect(buyer.page.getByRole('main')).toContainText('A board of oak.');
    await expect(buyer.page.getByText('Von Hand geölt.')).toBeVisible();

    await board.edit((product) => (product.name = 'Large oak board'));
    await page.goto('/admin/translations?section=product&show=to-do&q=Large+oak');
    await expect(page.getByRole('row', { name: 'Eichenbrett' })).toContainText(
      'Older than its source: Name.',
    );

    await page.goto('/admin/translations');
    const rows = `Item;Field;Language;Translation\nproduct:${board.path};name;de;Großes Eichenbrett`;
    await page
      .getByLabel('CSV file')
      .setInputFiles({ name: 'de.csv', mimeType: 'text/csv', buffer: Buffer.from(rows, 'latin1') });
    await page.getByRole('button', { name: 'Check the file' }).click();
    await expect(
      page.getByText('nothing has been saved yet. It would mean: 1 translation changed.'),
    ).toBeVisible();
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(page.getByText('Imported: 1 translation changed.')).toBeVisible();
    await expectAccessible(page);
    await buyer.page.reload();
    await expect(buyer.page.getByRole('heading', { level: 1 })).toHaveText('Großes Eichenbrett');
    expect(await (await page.request.get('/admin/translations/export')).text()).toContain(
      'Großes Eichenbrett',
    );
  },
);
