import { addDays, dateIn } from '@/domain/shared/dates';
import { valueOf, withdraw } from '@/testing/samples';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('duplicate a line, set a quantity, remove the other and undo', async ({ page, shop, shopper }) => {
    await page.goto(`${(await shop.stock('oak-board')).url}?custom=1&o.engraving=Ada`);
    await shopper.addToBasket();
    const lines = shopper.line('Oak board');
    const summary = page.getByRole('region', { name: 'Summary' });

    await lines.getByText('Duplicate').click();
    await lines.getByRole('textbox', { name: 'Engraving' }).fill('Bo');
    await lines.getByRole('button', { name: 'Add the copy' }).click();
    await expect(lines).toHaveCount(2);
    await shopper.saved();

    await lines.last().getByLabel('Quantity').fill('9');
    await lines.last().getByLabel('Quantity').press('Enter');
    await expect(shopper.alert).toHaveText('Oak board has only 5 left, and you asked for 10.');
    await lines.last().getByLabel('Quantity').fill('3');
    await lines.last().getByLabel('Quantity').press('Enter');
    await lines.last().getByRole('button', { name: 'One more' }).click();
    await expect(summary).toContainText('£136.00');
    for (const total of ['£109.00', '£82.00']) {
      await lines.last().getByRole('button', { name: 'One fewer' }).click();
      await expect(summary).toContainText(total);
    }
    await shopper.saved();
    await expect(summary).toContainText('£82.00');

    await lines.first().getByRole('button', { name: 'Remove' }).click();
    await expect(summary).toContainText('£54.00');
    await page.getByRole('button', { name: 'Undo' }).click();
    await expect(shopper.option(lines.first(), 'Engraving')).toContainText('Ada');
    await expect(summary).toContainText('£82.00');
  });

  test('drift is shown on the line and mended there', async ({ page, shop, shopper }) => {
    const cushion = await shop.stock('cushion');
    await page.goto(`${cushion.url}?custom=1&o.fabric=velvet&o.colour=navy`);
    await shopper.addToBasket();
    await cushion.edit((product) => {
      withdraw(product, 'colour', 'navy');
      valueOf(product, 'fabric', 'velvet').price = 1500;
    });
    await page.goto('/basket');

    const line = shopper.line('Cushion');
    await expect(line).toContainText('Colour: Navy is no longer offered');
    await expect(page.getByRole('link', { name: 'Check out' })).toBeHidden();
    await expect(page.getByRole('link', { name: 'See what to mend' })).toBeInViewport();
    if (javaScriptEnabled) await expectAccessible(page);
    await shopper.change(line, 'Colour', (editor) => editor.getByRole('radio', { name: 'Crème' }).check());

    await expect(line).toContainText('Fabric (Velvet) has gone up from £12.00 to £15.00.');
    await line.getByRole('button', { name: 'Accept' }).click();
    await expect(line).not.toContainText('has gone up');
    await expect(page.getByRole('link', { name: 'Check out' })).toBeVisible();
  });

  test('a price that changes during checkout stops the order and shows the new total', async ({
    page,
    shop,
    shopper,
  }) => {
    const board = await shop.stock('oak-board');
    await page.goto(board.url);
    await shopper.addToBasket();
    await page.getByRole('link', { name: 'Check out' }).click();
    await shopper.fillCheckout();
    await board.edit((product) => (product.price = 3000));

    await shopper.placeOrder();
    await expect(shopper.alert).toContainText('The total has changed from £25.00 to £30.00');
    await expect(shopper.line('Oak board')).toContainText('1 × £30.00');
    await shopper.placeOrder();
    await expect(page.getByText(/Please send £30.00/)).toBeVisible();
  });
});

test('a change shows before the server answers, and rolls back with its reason when refused', async ({
  page,
  shop,
  shopper,
}) => {
  const mug = await shop.stock('photo-mug');
  await page.goto(mug.url);
  await shopper.addToBasket();
  await mug.edit((product) => (product.variants![1].stock = 0));
  let letThrough = () => {};
  const held = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route('/basket', (route) => held.then(() => route.continue()));

  const line = shopper.line('Photo mug');
  await shopper.change(line, 'Glaze', (editor) => editor.getByRole('radio', { name: 'Black' }).check());
  await expect(shopper.option(line, 'Glaze')).toContainText('Black');
  letThrough();

  await expect(shopper.alert).toHaveText('This version of Photo mug is out of stock.');
  await expect(shopper.option(line, 'Glaze')).toContainText('White');
});

test('a lost connection rolls a change back and keeps what was typed', async ({ page, context, shopper }) => {
  await page.goto('/products/signature-cushion');
  await shopper.addToBasket();
  await context.setOffline(true);

  const line = shopper.line('Signature cushion');
  await shopper.change(line, 'Monogram', (editor) => editor.getByRole('textbox').fill('AB'));

  await expect(shopper.alert).toContainText('We could not reach the shop');
  await expect(shopper.option(line, 'Monogram')).toContainText('None');
  await expect(line.getByRole('textbox', { name: 'Monogram' })).toHaveValue('AB');
});

test('a change that needs another option changed asks for both', async ({ page, shop, shopper }) => {
  const cushion = await shop.stock('cushion', (product) => {
    product.variants = [
      { options: { fabric: 'cotton', colour: 'beige' } },
      { options: { fabric: 'linen', colour: 'navy' } },
    ];
  });
  await page.goto(cushion.url);
  await shopper.addToBasket();

  const line = shopper.line('Cushion');
  await shopper.change(line, 'Fabric', async (editor) => {
    await editor.getByRole('radio', { name: 'Linen' }).check();
    await editor.getByRole('radio', { name: 'Navy' }).check();
  });
  await expect(shopper.option(line, 'Colour')).toContainText('Navy');
  await shopper.saved();
  await expect(page.getByRole('region', { name: 'Summary' })).toContainText('£48.00');
});

test('checkout keeps what was typed over a trip to the basket, and is gone once the order is placed', async ({
  page,
  shopper,
}) => {
  const email = `${'long.'.repeat(12)}name@example.com`;
  await page.goto('/products/apron');
  await shopper.addToBasket();
  await page.getByRole('link', { name: 'Check out' }).click();
  await shopper.fillCheckout(email);
  await page.getByRole('link', { name: 'Edit basket' }).click();
  await page.getByRole('link', { name: 'Check out' }).click();
  await expect(page.getByLabel('E-mail')).toHaveValue(email);

  await shopper.placeOrder();
  await expect(page.getByText('Pay by bank transfer')).toBeVisible();
  await expectAccessible(page);
  await page.goBack();
  await expect(page.getByText('Your basket is empty')).toBeVisible();
});

test('a long basket shows what was added, a date that it would miss, and a change that is not saved', async ({
  page,
  shop,
  shopper,
}) => {
  const slow = await shop.stock('cushion', (cushion) => (cushion.terms = { leadDays: 60 }));
  const gift = await shop.stock(
    'oak-board',
    (board) => (board.options = [{ key: 'by', label: 'Needed by', kind: 'date', minDaysAhead: 0 }]),
  );
  for (const url of [slow.url, `${gift.url}?custom=1&o.by=${addDays(dateIn('UTC', new Date()), 7)}`]) {
    await page.goto(url);
    await shopper.addToBasket();
  }
  await expect(shopper.line('Oak board').getByText('Added to your basket')).toBeInViewport();
  await expect(page.getByText('That is later than you asked for Oak board')).toBeVisible();

  const cushion = shopper.line('Cushion');
  await shopper.option(cushion, 'Fabric').click();
  await cushion.getByRole('radio', { name: 'Velvet' }).check();
  await page.getByRole('link', { name: 'Check out' }).click();
  await expect(cushion.getByRole('button', { name: 'Save', exact: true })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(shopper.option(cushion, 'Fabric')).toContainText('Velvet');
  await shopper.saved();
  await page.getByRole('link', { name: 'Check out' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Checkout');
});
