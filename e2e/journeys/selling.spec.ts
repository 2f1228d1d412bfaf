import { FakeStripe, stripeKeys } from '@/testing/fake-stripe';
import { pdfText } from '@/testing/orders';
import { sidewaysPhoto } from '@/testing/photos';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('the total follows the code, the country and the delivery before the button is pressed', async ({
    page,
    shopper,
  }) => {
    await page.goto('/products/signature-cushion');
    await shopper.addToBasket();
    await expect(page.getByRole('region', { name: 'Summary' })).toContainText(
      /£40.00 net, and £8.00 VAT at 20%.*Made by/,
    );
    await page.getByText('Add a discount code').click();
    await page.getByLabel('Discount code').fill('nope');
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByLabel('Discount code')).toHaveAccessibleDescription(/do not know that code/);
    await page.getByLabel('Discount code').fill('welcome 10');
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByText('WELCOME10: 10% off')).toBeVisible();

    await page.getByRole('link', { name: 'Check out' }).click();
    const expectTotal = async (amount: string) => {
      if (!javaScriptEnabled) await page.getByRole('button', { name: 'Update delivery' }).click();
      await expect(page.getByText('Total', { exact: true }).locator('+ dd')).toHaveText(amount);
    };
    await shopper.fillCheckout(`${crypto.randomUUID()}@example.com`);
    await page.getByRole('radio', { name: 'Express delivery' }).check();
    await expectTotal('£51.70');
    if (!javaScriptEnabled) {
      await page.getByRole('button', { name: 'Remove the code' }).click();
      await expectTotal('£56.50');
      await page.locator('noscript summary').click();
      await page.getByRole('textbox', { name: 'Discount code' }).fill('welcome10');
      await expectTotal('£51.70');
    }
    await page.getByLabel('Country').selectOption('US');
    await expectTotal('£65.20');
    await page.getByLabel('State or region').selectOption('New York');
    await shopper.placeOrder();
    await expect(page.getByLabel('Postcode')).toHaveAccessibleDescription(/not a postcode for United States/);
    if (!javaScriptEnabled) await expect(shopper.alert).toBeInViewport();
    await page.getByLabel('Postcode').fill('10 001');
    if (javaScriptEnabled) await expect(shopper.alert).toBeHidden();
    await shopper.placeOrder();
    await expect(page.getByText(/Please send £65.20/)).toBeVisible();
    await expect(page.getByText(/Leeds, NY\s10001/)).toBeVisible();
  });
});

test('a card payment that is left or declined gives the basket back, with what was typed', async ({
  page,
  shopper,
}) => {
  const startPaying = async () => {
    await page.getByRole('radio', { name: 'Test card' }).check();
    await shopper.placeOrder();
    await expect(page.getByRole('heading', { name: 'Test payment' })).toBeVisible();
  };
  await page.goto('/products/apron');
  await shopper.addToBasket();
  await page.getByRole('link', { name: 'Check out' }).click();
  await shopper.fillCheckout();
  await startPaying();
  await page.goBack();
  await page.getByRole('link', { name: 'Pay for it, or put it back' }).click();
  await page.getByRole('button', { name: 'Put it back in my basket' }).click();
  await page.getByRole('link', { name: 'Check out' }).click();
  await expect(page.getByLabel('Full name')).toHaveValue('Test Shopper');

  await startPaying();
  await page.getByRole('button', { name: 'declined' }).click();
  await page.getByRole('link', { name: 'Go to your basket' }).click();
  await page.getByRole('link', { name: 'Check out' }).click();
  await startPaying();
  await page.getByRole('button', { name: 'Pretend to pay' }).click();
  await expect(page.getByRole('link', { name: /Invoice TEST-INV-/ })).toBeVisible();
  await expectAccessible(page);
});

test(
  'an owner sets up cards, and one order goes from payment through production and dispatch to a part refund',
  { tag: '@desktop' },
  async ({ page, shopper: owner, ownShop, anotherPerson }) => {
    test.slow();
    const stripe = await new FakeStripe().start();
    ownShop.env.STRIPE_API_URL = stripe.url;
    await ownShop.start('--no-demo');
    stripe.webhookUrl = `${ownShop.url}/api/v1/webhooks/stripe`;
    const mug = await ownShop.stock('photo-mug');
    const form = (name: string) => page.getByRole('form', { name, exact: true });
    const openTab = async (name: string) => {
      await expectAccessible(page);
      await page.getByRole('navigation', { name: 'Settings' }).getByRole('link', { name }).click();
      await expect(page).toHaveTitle(new RegExp(name));
    };

    await test.step('settings', async () => {
      await page.goto(`${ownShop.url}/admin/settings`);
      await owner.enterCredentials(await ownShop.newUser('administrator'));
      await expect(page.getByRole('listitem', { name: 'Cards' })).toContainText('Connect Stripe');
      await openTab('Payments');
      await page.getByLabel('Secret key').fill(stripeKeys.secretKey);
      await page.getByLabel('Signing secret').fill(stripeKeys.webhookSecret);
      await page.getByRole('button', { name: 'Connect Stripe' }).click();
      await expect(page.getByText('Test mode')).toBeVisible();
      await openTab('Tax');
      await owner.openSection('Add a rate');
      await page.getByLabel('Rate', { exact: true }).fill('20');
      await page.getByLabel('Places').fill('uk');
      await page.getByRole('button', { name: 'Add rate' }).click();
      await expect(page.locator('summary', { hasText: '20% United Kingdom' })).toBeVisible();
      await openTab('Delivery');
      await owner.openSection('Standard delivery');
      const method = page.getByRole('group', { name: 'Standard delivery' });
      await method.getByLabel('Price').fill('6');
      await method.getByRole('button', { name: 'Save' }).click();
      await expect(method).toContainText('£6.00');
      await page.getByLabel('Closed on').fill('Christmas');
      await page.getByRole('button', { name: 'Save holidays' }).click();
      await expect(page.getByLabel('Closed on')).toHaveAccessibleDescription(/“Christmas” should be a day/);
      await page.getByLabel('Closed on').fill('dec 25');
      await page.getByRole('button', { name: 'Save holidays' }).click();
      await expect(page.locator('section', { hasText: 'Closed on' }).last()).toContainText('Saved.');
      await page.reload();
      await expect(page.getByLabel('Closed on')).toHaveValue('25 December');
      await openTab('Business');
      await page.getByLabel('Legal name and address').fill('Ателье Ltd\n1 High Street');
      const question = page
        .waitForEvent('dialog')
        .then(async (dialog) => (await dialog.dismiss(), dialog.message()));
      await page.getByRole('navigation', { name: 'Settings' }).getByRole('link', { name: 'Tax' }).click();
      expect(await question).toBe('Leave without saving your changes?');
      await page.getByRole('button', { name: 'Save' }).click();
      await expect(page.getByText('Saved.')).toBeVisible();
      await openTab('Checklist');
      await expect(page.getByRole('listitem', { name: 'Cards' })).toContainText('Done');
    });

    const buyer = await anotherPerson();
    await test.step('paying, after Stripe has been down', async () => {
      await buyer.page.goto(ownShop.url + mug.url);
      await buyer.page
        .locator('input[type=file]')
        .setInputFiles({ name: 'me.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() });
      await expect(buyer.page.getByText('me.jpg').first()).toBeVisible();
      await buyer.page.getByLabel('Quantity').fill('2');
      await buyer.addToBasket();
      await buyer.page.getByRole('link', { name: 'Check out' }).click();
      await buyer.fillCheckout();
      stripe.mood = 'down';
      await buyer.placeOrder();
      await expect(buyer.alert).toContainText('We cannot take cards at the moment');
      stripe.mood = 'up';
      await buyer.placeOrder();
      await buyer.page.getByRole('button', { name: 'Pay 3600' }).click();
      await expect(buyer.page.getByRole('link', { name: 'Invoice INV-000001' })).toBeVisible();
    });

    await test.step('correcting and making', async () => {
      await page.getByRole('link', { name: 'Overview' }).click();
      await expect(page.getByRole('heading', { name: 'Sales' })).toBeVisible();
      await expectAccessible(page);
      await page.getByRole('link', { name: 'Orders to make or send' }).click();
      await page.getByRole('link', { name: '100002' }).click();
      await page.getByRole('link', { name: 'Correct' }).click();
      await page.getByRole('radio', { name: 'Black' }).check();
      await page.getByLabel('What to correct').selectOption('photo');
      await expect(page.getByText('£4.00 more')).toBeVisible();
      await page.getByLabel('Keep the price').check();
      await page.getByRole('button', { name: 'Save the correction' }).click();
      await page.getByRole('link', { name: 'Work ticket', exact: true }).click();
      await expect(page.getByRole('article')).toContainText('Glaze from White to Black');
      await expect(page.getByAltText('The shopper’s picture')).toHaveJSProperty('naturalHeight', 60);
      await expectAccessible(page);
      await page.getByRole('link', { name: 'Order 100002' }).click();
      await page.getByRole('button', { name: 'Start production' }).click();
      await expect(page.getByRole('heading', { level: 1 })).toContainText('In production');
    });

    await test.step('shipping and refunding', async () => {
      await owner.openSection('Ship a parcel');
      await form('Ship a parcel').getByLabel('Tracking number').fill('AB123');
      await form('Ship a parcel').getByRole('button').click();
      await expect(page.getByRole('heading', { level: 1 })).toContainText('Shipped');
      await owner.openSection('Refund');
      await form('Refund').getByLabel('Amount').fill('6');
      await form('Refund').getByLabel('Reason').fill('It was late');
      await form('Refund').getByRole('button').click();
      await expect(page.getByRole('list', { name: 'History' })).toContainText('Refunded £6.00');
      await expectAccessible(page);
    });

    await buyer.page.reload();
    await expect(buyer.page.getByRole('main')).toContainText(
      /Tracking number AB123.*We have refunded £6.00/s,
    );
    const creditNote = await buyer.page
      .getByRole('link', { name: 'Credit note CN-000001' })
      .getAttribute('href');
    expect(await pdfText(await (await buyer.page.request.get(ownShop.url + creditNote)).body())).toMatch(
      /Ателье Ltd.*It was late.*Net £5.00.*Total, GBP £6.00/,
    );
    expect(stripe.refunds).toMatchObject([{ amount: 600 }]);
    stripe.stop();
  },
);

test('an order for an event leads to its page and into a calendar', async ({ page, shopper }) => {
  await page.goto('/events');
  await page
    .getByRole('main')
    .getByRole('listitem')
    .filter({ hasText: '£' })
    .first()
    .getByRole('link')
    .click();
  await expect(page.getByLabel('Spaces')).toBeVisible();
  const eventUrl = page.url();
  await shopper.addToBasket();
  await shopper.checkOut();
  const calendar = await page.getByRole('link', { name: 'Add to your calendar' }).getAttribute('href');
  expect(await (await page.request.get(calendar!)).text()).toContain('BEGIN:VEVENT');
  await page.getByRole('heading', { level: 3 }).getByRole('link').click();
  await expect(page).toHaveURL(eventUrl);
});
