import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { Shopper } from '../support/shopper';

const RATES = `Country code,State code,Postcode / ZIP,City,Rate %,Tax name,Priority,Compound,Shipping,Tax class
GB,,,,20.0000,,1,0,1,
US,TX,,,6.2500,Texas tax,1,0,1,
US,TX,78701,AUSTIN,2.0000,Austin tax,2,0,1,`;

test(
  'an owner imports taxes and weighs in pounds, and shoppers abroad see their own address and total',
  { tag: '@desktop' },
  async ({ page, browser, shopper: owner, ownShop }) => {
    test.slow();
    await ownShop.start('--no-demo');
    const board = await ownShop.stock('oak-board', (product) => (product.price = 1200));

    await test.step('the owner', async () => {
      await page.goto(`${ownShop.url}/admin/settings/tax`);
      await owner.enterCredentials(await ownShop.newUser('administrator'));
      await page.getByLabel('Prices follow').check();
      await page.getByRole('button', { name: 'Save', exact: true }).click();
      await expect(page.getByText('Saved.')).toBeVisible();
      await page
        .getByLabel('CSV file')
        .setInputFiles({ name: 'tax.csv', mimeType: 'text/csv', buffer: Buffer.from(RATES) });
      await page.getByRole('button', { name: 'Check the file' }).click();
      await expect(page.getByText(/nothing has been saved yet.*3 added/)).toBeVisible();
      await page.getByRole('button', { name: 'Import', exact: true }).click();
      await expect(page.locator('summary', { hasText: '2% Austin tax' })).toContainText('78701');
      await expectAccessible(page);

      await page.goto(`${ownShop.url}/admin/settings/delivery`);
      await page.getByLabel('Units').selectOption('imperial');
      await page.getByRole('button', { name: 'Save the units' }).click();
      await expect(page.getByText('Saved.')).toBeVisible();
      await page.goto(`${ownShop.url}/admin/content/product`);
      await page.getByRole('link', { name: 'Oak board' }).first().click();
      await page.getByLabel('Weight in pounds').fill('0.5');
      await expect(page.getByRole('status', { name: 'State' })).not.toHaveText(
        'This is what the shop shows.',
      );
      await page.getByRole('button', { name: 'Publish', exact: true }).click();
      await expect(page.getByRole('status', { name: 'State' })).toHaveText('This is what the shop shows.');
      await page.reload();
      await expect(page.getByLabel('Weight in pounds')).toHaveValue('0.5 lb');
    });

    for (const javaScriptEnabled of [true, false])
      await test.step(`a shopper ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, async () => {
        const context = await browser.newContext({ javaScriptEnabled, baseURL: ownShop.url });
        const shop = await context.newPage();
        const shopper = new Shopper(shop);
        const expectTotal = async (amount: string) => {
          if (!javaScriptEnabled) await shop.getByRole('button', { name: 'Update delivery' }).click();
          await expect(shop.getByText('Total', { exact: true }).locator('+ dd')).toHaveText(amount);
        };
        await shop.goto(board.url);
        await shopper.addToBasket();
        await shop.getByRole('link', { name: 'Check out' }).click();
        await shopper.fillCheckout();
        await shop.getByLabel('Country').selectOption('AE');
        await expectTotal('£10.00');
        await expect(shop.getByLabel('Emirate', { exact: true })).toBeVisible();
        await expect(shop.getByLabel('Postcode')).toBeHidden();

        await shop.getByLabel('Country').selectOption('US');
        await expectTotal('£10.00');
        await shop.getByLabel('Town or city').fill('Austin');
        await shop.getByLabel('State or region').selectOption('Texas');
        await shop.getByLabel('ZIP code').fill('78701');
        await expectTotal('£10.83');
        await shopper.placeOrder();
        await expect(shop.getByText('Austin, TX 78701')).toBeVisible();
        await expect(shop.getByText('£0.63 Texas tax at 6.25% and £0.20 Austin tax at 2%')).toBeVisible();
        await context.close();
      });
  },
);
