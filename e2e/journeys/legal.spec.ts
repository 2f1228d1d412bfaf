import { pdfText } from '@/testing/orders';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('a business orders with another billing address, sees what it agrees to, and withdraws', async ({
    page,
    shop,
    shopper,
  }) => {
    const email = `${crypto.randomUUID()}@example.com`;
    const cushion = await shop.stock('cushion');
    await page.goto(cushion.url);
    await page.getByRole('textbox', { name: 'Monogram' }).fill('Ada');
    await shopper.addToBasket();
    await expect(shopper.line('Cushion')).toContainText('cannot be cancelled');

    await page.getByRole('link', { name: 'Check out' }).click();
    await expect(page.getByRole('main').getByRole('link', { name: 'Terms of sale' })).toHaveAttribute(
      'href',
      '/help/terms',
    );
    await expect(page.getByRole('button', { name: 'Place order with obligation to pay' })).toBeVisible();
    await shopper.fillCheckout(email);
    await shopper.openSection('Add a company');
    await page.getByLabel('Company').fill('Reed Interiors');
    await page.getByLabel('VAT number').fill('gb 980 7806 84');
    await page.getByLabel('Send the bill somewhere else').check();
    if (!javaScriptEnabled) await shopper.placeOrder();
    const billing = page.getByRole('group', { name: 'Billing address' });
    await billing.getByLabel('Full name').fill('Accounts');
    await billing.getByLabel('Address', { exact: true }).fill('9 Ledger Row');
    await billing.getByLabel('Town or city').fill('York');
    await billing.getByLabel('Postcode').fill('YO1 7HH');
    if (javaScriptEnabled) await expectAccessible(page);
    await shopper.placeOrder();

    const heading = page.getByRole('heading', { level: 1 });
    await expect(heading).toHaveText(/^Order \d+$/);
    const number = (await heading.innerText()).replace('Order ', '');
    const invoice = await page.request.get(
      await page.getByRole('link', { name: 'Pro forma' }).getAttribute('href'),
    );
    expect(await pdfText(await invoice.body())).toMatch(
      /Reed Interiors Accounts 9 Ledger Row.*VAT number GB980780684/,
    );
    await page.getByRole('link', { name: 'Our terms when you ordered' }).click();
    await expect(page.getByRole('main')).toContainText('These are sample terms');

    await page.getByRole('navigation', { name: 'Legal' }).getByRole('link', { name: 'Withdraw' }).click();
    await page.getByLabel('Your name').fill('Sam Reed');
    await page.getByLabel('Order number').fill(`#${number}`);
    await page.getByLabel('E-mail on the order').fill('wrong@example.com');
    await page.getByRole('button', { name: 'Continue' }).click();
    await expect(shopper.alert).toContainText('no order with that number');
    await page.getByLabel('E-mail on the order').fill(email);
    await page.getByRole('button', { name: 'Continue' }).click();
    await expect(page.getByRole('main')).toContainText('Nothing has been sent yet');
    if (javaScriptEnabled) await expectAccessible(page);
    await page.getByRole('button', { name: 'Confirm withdrawal' }).click();
    await expect(page.getByRole('main')).toContainText(/We received your withdrawal on .* at \d\d:\d\d/);
    await page.goto(await shop.linkSentTo(email));
    await expect(page.getByRole('main')).toContainText(
      `I, Sam Reed, withdraw from the whole of order ${number}.`,
    );
  });

  test('a download asks for the waiver, and an odd ZIP code is queried once', async ({ page, shopper }) => {
    await page.goto('/downloads/envelope-cushion-pattern');
    await shopper.addToBasket();
    await page.getByRole('link', { name: 'Check out' }).click();
    await shopper.fillCheckout();
    await page.getByLabel('Country').selectOption('US');
    if (!javaScriptEnabled) await page.getByRole('button', { name: 'Update delivery' }).click();
    await page.getByLabel('State or region').selectOption('Oregon');
    await page.getByLabel('Postcode').fill('78701');
    await shopper.placeOrder();
    const confirm = page.getByRole('checkbox', { name: 'Yes, this is right' });
    await expect(confirm).toHaveAccessibleDescription(/is in Texas, but you chose Oregon/);
    await confirm.check();
    await shopper.placeOrder();
    const waiver = page.getByRole('checkbox', { name: 'lose my right to cancel' });
    await expect(waiver).toHaveAccessibleDescription(/Tick this box/);
    await waiver.check();
    await shopper.placeOrder();
    await expect(page.getByRole('main')).toContainText('you then lose your right to cancel it');
  });
});

test(
  'an owner asks for a tick, gives back one line, and erases the guest',
  { tag: '@desktop' },
  async ({ page, ownShop, shopper }) => {
    await ownShop.start();
    await page.goto(`${ownShop.url}/sign-in?next=/admin/settings/legal`);
    await shopper.enterCredentials(await ownShop.newUser('administrator'));
    await page.getByLabel('Imprint').selectOption({ label: 'Our workshop (/about)' });
    await page.getByLabel('Ask shoppers to tick the terms').check();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Saved.')).toBeVisible();
    await expectAccessible(page);

    await page.context().clearCookies();
    await page.goto(`${ownShop.url}/products/signature-cushion`);
    await expect(page.getByRole('navigation', { name: 'Legal' })).toContainText('Our workshop');
    await shopper.addToBasket();
    await page.getByRole('link', { name: 'Check out' }).click();
    await shopper.fillCheckout();
    await page.getByRole('radio', { name: 'Express delivery' }).check();
    await page.getByLabel('I have read and accept the terms').check();
    await shopper.placeOrder();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Order 100001');

    await page.goto(`${ownShop.url}/sign-in?next=/admin/orders/100001`);
    await shopper.enterCredentials(await ownShop.newUser('administrator'));
    await expect(page.getByRole('link', { name: 'The terms that they ticked' })).toBeVisible();
    await shopper.openSection('Record a bank transfer');
    await page.getByRole('button', { name: 'Yes, it has arrived' }).click();
    await shopper.openSection('Give back items');
    await page.getByRole('form', { name: 'Give back items' }).getByLabel('Signature cushion').fill('1');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Give these back' }).click();
    await expect(page.getByRole('list', { name: 'History' })).toContainText('Refunded £48.00');

    await page.getByRole('link', { name: 'This customer’s history' }).click();
    const data = await page.request.get(`${page.url()}/data`);
    expect(await data.json()).toMatchObject({ orders: [{ number: '100001' }] });
    await shopper.openSection('Erase their data');
    await page.getByRole('button', { name: 'Yes, erase it' }).click();
    await expect(page).toHaveURL(/customers$/);
    await page.goto(`${ownShop.url}/admin/orders/100001`);
    await expect(page.getByRole('main')).toContainText('Deleted customer');
  },
);
