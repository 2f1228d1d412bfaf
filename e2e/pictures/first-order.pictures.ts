import path from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { expect, test } from '../support/fixtures';
import type { Shopper } from '../support/shopper';
import { card, photographPage, photographParts } from './camera';

// Each function follows one section of docs/owner/first-order.md, so a renamed button fails here.

const BOARD_DRAWING = path.resolve(import.meta.dirname, '../../public/demo/serving-board/still.svg');

async function openFromMenu(page: Page, name: string) {
  await page.getByRole('navigation', { name: 'Admin' }).getByRole('link', { name, exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

async function openSettingsTab(page: Page, name: string) {
  await page.getByRole('navigation', { name: 'Settings' }).getByRole('link', { name }).click();
  await expect(page).toHaveTitle(new RegExp(name));
}

async function describeBusiness({ page }: Shopper) {
  await page.getByLabel('Country').selectOption('United Kingdom');
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.getByLabel('Shop name').fill('Sample Woodwork');
  await page.getByLabel('Price within United Kingdom').fill('4.50');
  await photographParts('first-run', page.locator('form', { has: page.getByLabel('Shop name') }));
  await page.getByRole('button', { name: 'Save and continue' }).click();
  await expect(page).toHaveTitle(/Checklist/);
  await photographPage('checklist', page, 960);

  await openSettingsTab(page, 'Business');
  await page.getByLabel('Legal name and address').fill('Sample Woodwork\n2 Example Lane\nYork YO1 7HH');
  await page.getByLabel('E-mail').fill('workshop@example.org');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByText('Saved.')).toBeVisible();
  await photographParts('business', card(page, 'On invoices and mail'), card(page, 'Money and dates'));
}

async function setDeliveryAndPayment(owner: Shopper) {
  const { page } = owner;
  await openSettingsTab(page, 'Delivery');
  await owner.openSection('Standard delivery');
  const method = page.getByRole('group', { name: 'Standard delivery' });
  await method.getByLabel('Working days on the way').fill('2');
  await method.getByRole('button', { name: 'Save' }).click();
  await expect(method).toContainText('2 working days');
  await photographParts('delivery-method', page.locator('section', { has: method }));

  await openSettingsTab(page, 'Payments');
  const transfer = card(page, 'Bank transfer');
  await transfer.getByLabel('Bank details').fill('Sort code 00-00-00\nAccount 00000000');
  await transfer.getByRole('button', { name: 'Save' }).click();
  await expect(transfer).toContainText('Saved.');
  await photographParts('bank-transfer', transfer);
}

async function addProduct({ page }: Shopper) {
  await openFromMenu(page, 'Products');
  await page.getByLabel('New product').fill('Serving board');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await page.getByLabel('Lead paragraph').fill('Cut, sanded and oiled by hand, and engraved if you like.');
  await page.getByRole('button', { name: 'Add a picture' }).click();
  const buffer = await sharp(BOARD_DRAWING).resize(1000).png().toBuffer();
  await page
    .getByLabel('Upload a picture')
    .setInputFiles({ name: 'board.png', mimeType: 'image/png', buffer });
  await page.getByLabel('Alt text').fill('A wooden serving board');
  await expect(page.getByRole('status', { name: 'State' })).toHaveText('Draft saved.');
  await photographPage('product-details', page, 1060);
}

async function addOptions(owner: Shopper) {
  const { page } = owner;
  const addOption = async (label: string, kind: string) => {
    await page.getByLabel('Called').fill(label);
    await page.getByLabel('Kind').selectOption(kind);
    await page.getByRole('button', { name: 'Add option' }).click();
    return owner.line(label);
  };
  await page.getByRole('link', { name: 'Options, prices and stock' }).click();
  await page.getByLabel('Base price').fill('30');
  await page.getByLabel('Working days to make').fill('5');

  const wood = await addOption('Wood', 'One choice');
  for (const value of ['Oak', 'Walnut']) {
    await wood.getByLabel('New value').fill(value);
    await wood.getByRole('button', { name: 'Add value' }).click();
  }
  const walnut = wood.getByRole('listitem', { name: 'Walnut' });
  await walnut.getByRole('button', { name: 'Edit' }).click();
  await walnut.getByLabel('Price', { exact: true }).selectOption('Fixed amount');
  await walnut.getByLabel('Amount').fill('8');
  await wood.getByLabel('Default').selectOption('Oak');
  await photographParts('option-values', wood.getByRole('heading', { level: 3 }), wood.locator('form'));

  const engraving = await addOption('Engraving', 'Text');
  await engraving.getByLabel('Most characters').fill('20');
  await engraving.getByLabel('Price', { exact: true }).selectOption('Per character');
  await engraving.getByLabel('Amount').fill('0.50');

  await page.getByRole('button', { name: 'Review changes' }).click();
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('Shoppers will see it once the product is published.')).toBeVisible();
  await page.getByRole('link', { name: 'Details' }).click();
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await expect(page.getByRole('status', { name: 'State' })).toHaveText('This is what the shop shows.');
}

async function placeOrder(buyer: Shopper, site: string) {
  const { page } = buyer;
  await page.goto(`${site}/products/serving-board`);
  await page.getByRole('radio', { name: 'Walnut' }).check();
  await page.getByRole('textbox', { name: 'Engraving' }).fill('Gather');
  await expect(buyer.price).toHaveText('£41.00');
  await photographPage('first-product', page);
  await buyer.addToBasket();
  await buyer.checkOut();
  await expect(page.getByText(/Please send £45.50/)).toBeVisible();
  await photographPage('order-placed', page);
}

async function recordPayment(owner: Shopper) {
  const { page } = owner;
  await openFromMenu(page, 'Orders');
  await page.getByRole('link', { name: '100001' }).click();
  await owner.openSection('Record a bank transfer');
  await photographPage('record-transfer', page);
  await page.getByRole('button', { name: 'Yes, it has arrived' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Paid');
}

async function makeAndShip(owner: Shopper) {
  const { page } = owner;
  await page.getByRole('link', { name: 'Work ticket', exact: true }).click();
  await photographParts('work-ticket', page.getByRole('article'));
  await page.getByRole('link', { name: 'Order 100001' }).click();
  await page.getByRole('button', { name: 'Start production' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('In production');

  await owner.openSection('Ship a parcel');
  await page.getByLabel('Carrier').fill('Royal Mail');
  await page.getByLabel('Tracking number').fill('AB000000000GB');
  await photographParts('ship-parcel', card(page, 'Making and sending'));
  await page.getByRole('button', { name: 'Ship, and tell the shopper' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Shipped');
  await photographPage('order-shipped', page, 900);
}

test('from an empty shop to a shipped order', async ({ ownShop, anotherPerson }) => {
  await ownShop.start('--no-demo');
  const owner = await anotherPerson();
  await owner.page.goto(`${ownShop.url}/admin`);
  await owner.enterCredentials({
    email: 'admin@example.com',
    password: /Password: (\S+)/.exec(ownShop.output)![1],
  });

  await describeBusiness(owner);
  await setDeliveryAndPayment(owner);
  await addProduct(owner);
  await addOptions(owner);
  await placeOrder(await anotherPerson(), ownShop.url);
  await recordPayment(owner);
  await makeAndShip(owner);
});
