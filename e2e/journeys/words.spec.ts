import { readFileSync } from 'node:fs';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test(
  'an owner rewords a button and a mail, and imports a language',
  { tag: '@desktop' },
  async ({ page, ownShop, shopper }) => {
    await ownShop.start();
    await page.goto(`${ownShop.url}/sign-in?next=/admin/words`);
    await shopper.enterCredentials(await ownShop.newUser('administrator'));
    const edit = async (search: string, key: string) => {
      await page.getByRole('searchbox').fill(search);
      await page.getByRole('button', { name: 'Search' }).click();
      await expect(page).toHaveURL(new RegExp(`q=${search.split(' ')[0]}`));
      const row = page.getByRole('listitem', { name: key, exact: true });
      await row.locator('summary').click();
      return row;
    };

    const mail = await edit('works once', 'resetMail.useThisLink');
    await mail.getByLabel('Your words').fill('Be quick: {minuets} minutes.');
    await mail.getByRole('button', { name: 'Save' }).click();
    await expect(mail.getByLabel('Your words')).toHaveAccessibleDescription(
      'This message has no {minuets}. It has {minutes}.',
    );
    await mail.getByLabel('Your words').fill('Be quick: {minutes} minutes.');
    await expect(mail.locator('iframe').contentFrame().getByText('Be quick: 60 minutes.')).toBeVisible();
    await mail.getByRole('button', { name: 'Save' }).click();
    await expect(mail.getByText('Saved.')).toBeVisible();

    const visit = async () =>
      (await page.request.get(`${ownShop.url}/products/apron`, { headers: { cookie: '' } })).text();
    expect(await visit()).not.toContain('Make mine');
    const button = await edit('add to basket', 'product.addToBasket');
    await button.getByLabel('Your words').fill('Make mine');
    await button.getByRole('button', { name: 'Save' }).click();
    await expect(button.getByText('Yours', { exact: true })).toBeVisible();
    await expectAccessible(page);
    expect(await visit()).toContain('Make mine');
    await button.getByRole('button', { name: 'Reset' }).click();
    await expect(button.getByLabel('Your words')).toHaveValue('Add to basket');
    expect(await visit()).not.toContain('Make mine');

    await page.getByRole('link', { name: 'Add a language' }).click();
    await page.getByLabel('Or its code').fill('nl');
    await page.getByRole('button', { name: 'Add language' }).click();
    await page.getByRole('listitem', { name: 'Dutch' }).getByRole('link', { name: 'Words' }).click();
    await shopper.openSection('Work in a spreadsheet');
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download CSV' }).click(),
    ]);
    const upload = async (row: string) => {
      const csv = readFileSync(await download.path(), 'utf8').replace(
        'product.addToBasket,Add to basket,',
        `$&${row}`,
      );
      await page
        .getByLabel('File to import')
        .setInputFiles({ name: 'nl.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
      await page.getByRole('button', { name: 'Import', exact: true }).click();
    };
    await upload('In {mandje');
    await expect(shopper.alert).toContainText(/Row \d+, product.addToBasket: A \{ is not closed/);
    await upload('In winkelmandje');
    await expect(page.getByText('Imported. 1 message changed.')).toBeVisible();
    await page.goto(`${ownShop.url}/nl/products/apron`);
    await expect(page.getByRole('button', { name: 'In winkelmandje' })).toBeVisible();
    await expect(page.getByLabel('Quantity')).toBeVisible();
  },
);
