import { expect, test } from '../support/fixtures';
import type { Shopper } from '../support/shopper';
import { card, photographPage, photographParts } from './camera';

async function openProductOptions({ page }: Shopper, name: string) {
  await page.goto('/admin/content/product');
  await page.getByRole('link', { name, exact: true }).click();
  await page.getByRole('link', { name: 'Options, prices and stock' }).click();
  await expect(page.getByRole('region', { name: 'Try it' })).toBeVisible();
}

test.beforeEach(async ({ shop, shopper }) => {
  const password = /Password: (\S+)/.exec(shop.output)![1];
  await shopper.signIn({ email: 'admin@example.com', password }, '/admin');
});

test('a cushion in the basket, and a change that affects it', async ({
  page,
  shopper: owner,
  anotherPerson,
}) => {
  const buyer = await anotherPerson();
  await buyer.page.goto('/products/signature-cushion');
  await buyer.page.getByRole('radio', { name: 'Cotton velvet' }).check();
  await buyer.page.getByRole('radio', { name: 'Woad blue' }).first().check();
  await buyer.openSection('Monogram');
  await buyer.page.getByRole('textbox', { name: 'Monogram' }).fill('MW');
  await expect(buyer.price).toHaveText('£70.00');
  await photographPage('product', buyer.page, 860);
  await buyer.addToBasket();
  await buyer.page.goto('/basket');
  const line = buyer.line('Signature cushion');
  await buyer.option(line, 'Fabric').click();
  await photographPage('basket', buyer.page, 860);

  await openProductOptions(owner, 'Signature cushion');
  await photographPage('options-tab', page, 900);
  await page.getByRole('button', { name: /^Fabric/ }).click();
  await owner.line('Cotton velvet').getByRole('button', { name: 'Retire' }).click();
  await owner.line('Cotton velvet').getByLabel('Suggest instead').selectOption('Wool herringbone');
  await page.getByRole('button', { name: 'Review changes' }).click();
  const dialog = page.getByRole('dialog');
  await photographParts('before-you-save', dialog.getByRole('heading'), dialog.locator('form'));
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('Saved. The shop shows it now.')).toBeVisible();

  await buyer.page.reload();
  await expect(line).toContainText('no longer');
  await photographPage('basket-changed', buyer.page);
});

test('prices, variants and the library', async ({ page, shopper: owner }) => {
  await openProductOptions(owner, 'Roman blind');
  await page.getByRole('button', { name: /^Width/ }).click();
  await photographParts(
    'price-grid',
    owner.line('Width').getByRole('heading', { name: 'Charge' }),
    page.getByLabel('The grid as it was read'),
  );

  await openProductOptions(owner, 'Keepsake mug');
  await photographParts('variants', card(page, 'Variants and stock'));
  await page.getByRole('textbox', { name: 'Sale price', exact: true }).fill('12');
  await photographParts('sale', card(page, 'Sale, making and tax'));
  await page.getByRole('button', { name: /^Inscription/ }).click();
  const livePicture = owner.line('Inscription').getByRole('heading', { name: 'Live picture' });
  await photographParts('live-picture', livePicture.locator('..'));

  await page.goto('/admin/customisations');
  await page.getByRole('link', { name: 'Fabric', exact: true }).click();
  await photographParts('library', card(page, 'Values'));
});

test('settings', async ({ page, shopper: owner }) => {
  await page.goto('/admin/settings/tax');
  await owner.openSection('Add a rate');
  await photographParts('tax', card(page, 'Standard class'));

  await page.goto('/admin/settings/delivery');
  await photographParts('delivery-zones', card(page, 'United Kingdom'), card(page, 'Europe'));

  await page.goto('/admin/discounts');
  await page.getByRole('link', { name: 'WELCOME10' }).click();
  await photographParts(
    'discount',
    page.locator('section', { has: page.getByLabel('It gives') }),
    card(page, 'Conditions'),
  );

  await page.goto('/admin/settings/payments');
  await photographParts('stripe', card(page, /^Cards, through Stripe/));

  await page.goto('/admin/settings/legal');
  await photographParts('legal', card(page, 'Your legal pages'), card(page, 'Keeping invoices'));
});

test('the withdrawal form', async ({ anotherPerson }) => {
  const { page } = await anotherPerson();
  await page.goto('/orders/withdraw');
  await photographParts('withdrawal', page.getByRole('heading', { level: 1 }), page.locator('main form'));
});

test('a sample order, its customer and their question', async ({ page, shopper: owner, anotherPerson }) => {
  const buyer = await anotherPerson();
  await buyer.page.goto('/products/apron');
  await buyer.addToBasket();
  await buyer.checkOut();
  await buyer.page.getByRole('link', { name: 'Ask about this order' }).click();
  await buyer.page.getByLabel('Message').fill('Could you make the straps 10 cm longer?');
  await buyer.page.getByRole('button', { name: 'Send message' }).click();
  await expect(buyer.page.getByText('We have your message')).toBeVisible();

  await page.goto('/admin/orders/100001');
  await owner.openSection('Record a bank transfer');
  await page.getByRole('button', { name: 'Yes, it has arrived' }).click();
  await owner.openSection('Give back items');
  await photographParts('refund', card(page, 'Money'));
  await page.getByRole('link', { name: 'Correct' }).click();
  await page.getByLabel('What to correct').selectOption('colour');
  await photographPage('correction', page, 560);

  await page.goto('/admin/orders');
  await photographPage('orders', page, 400);
  await page.goto('/admin/customers');
  await page.getByRole('link', { name: 'Test Shopper' }).click();
  await expect(card(page, 'Personal data')).toBeVisible();
  await photographPage('customer', page);
  await page.goto('/admin/help-desk');
  await page.getByRole('link', { name: 'Order 100001' }).click();
  await page.getByLabel('Reply').fill('Yes, at no extra charge.');
  await photographPage('ticket', page, 620);
});

test('content', async ({ page }) => {
  await page.goto('/admin/appearance');
  await photographPage('appearance', page);

  await page.goto('/admin/content/page');
  await page.getByRole('link', { name: /fabrics/i }).click();
  const lead = page.getByLabel('Lead paragraph');
  await lead.fill(`${await lead.inputValue()} Ask us for samples.`);
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await expect(page.getByRole('status', { name: 'State' })).toHaveText('This is what the shop shows.');
  await photographPage('page-editor', page);
  await page.getByRole('link', { name: 'History' }).click();
  await photographParts('history', page.getByRole('table'), card(page, 'Compare'));
});

test('importing a sheet', async ({ page }) => {
  const sheet = 'Name,Price,Sale price,Offer ends\nDoor stop,18,15,2040-01-31\nDraught excluder,32,,';
  await page.goto('/admin/import');
  await photographParts('import', card(page, 'Import'), card(page, 'Export'), card(page, 'Old orders'));
  await page
    .getByLabel('File', { exact: true })
    .setInputFiles({ name: 'products.csv', mimeType: 'text/csv', buffer: Buffer.from(sheet) });
  await page.getByLabel('Offer ends').selectOption('Date sale price ends');
  await photographParts('import-columns', card(page, 'Other columns'));
  await page.getByRole('button', { name: 'Check again' }).click();
  await photographParts('import-preview', card(page, 'Ready to import'), page.getByRole('table'));
});
