import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test(
  'a new owner in Germany sets the shop up, and later converts its prices to francs',
  { tag: '@desktop' },
  async ({ page, shopper: owner, ownShop }) => {
    test.slow();
    await ownShop.start('--no-demo');
    await page.goto(`${ownShop.url}/admin`);
    await owner.enterCredentials(await ownShop.newUser('administrator'));

    await test.step('first run', async () => {
      await page.getByLabel('Country').selectOption('Germany');
      await page.getByRole('button', { name: 'Continue' }).click();
      await expect(page.getByLabel('Currency')).toHaveValue('EUR');
      await expect(page.getByLabel('Time zone')).toHaveValue('Europe/Berlin');
      await expectAccessible(page);
      await page.getByLabel('Shop name').fill('Musterdruck');
      await page.getByRole('button', { name: 'Save and continue' }).click();
      await expect(page.getByLabel('Price within Germany')).toHaveAccessibleDescription(/Enter an amount/);
      await page.getByLabel('Price within Germany').fill('4,90');
      await page.getByRole('button', { name: 'Save and continue' }).click();
      await expect(page.getByRole('listitem', { name: 'Delivery' })).toContainText('Done');
    });

    const board = await ownShop.stock('oak-board');
    await page.goto(ownShop.url + board.url);
    await expect(page.getByRole('button', { name: 'In den Warenkorb' }).first()).toBeVisible();
    await expect(page.getByRole('main')).toContainText(/25,00\s€/);

    await test.step('another currency', async () => {
      await page.goto(`${ownShop.url}/admin/settings/business`);
      await page.getByLabel('Currency').selectOption('CHF');
      await page.getByRole('button', { name: 'Save' }).click();
      await page.getByLabel('Rate').fill('0,94');
      await page.getByLabel('Round to the nearest').fill('0,05');
      await page.getByRole('button', { name: 'Preview' }).click();
      await expect(page.getByRole('row', { name: 'Standardversand' })).toContainText(/4,90\s€\s*4,60\sCHF/);
      await expectAccessible(page);
      await page.getByRole('button', { name: 'Change to CHF' }).click();
      await expect(page.getByText('The shop now sells in CHF.')).toBeVisible();
      await page.goto(ownShop.url + board.url);
      await expect(page.getByRole('main')).toContainText(/23,50\sCHF/);
    });
  },
);
