import { optionOf, withdraw } from '@/testing/samples';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

test('an editor retires one fabric and reprices another, and the shopper re-orders and mends the line', async ({
  page,
  shop,
  shopper,
  anotherPerson,
}) => {
  const cushion = await shop.stock('cushion');
  await shopper.signIn(await shop.newUser());
  for (const options of ['o.fabric=linen&o.monogram=Mina', 'o.fabric=velvet']) {
    await page.goto(`${cushion.url}?custom=1&${options}`);
    await shopper.addToBasket();
  }
  await shopper.saveBasket('Guest room');
  await page.goto('/basket');
  await shopper.checkOut();
  const orderUrl = page.url();

  const editor = await anotherPerson();
  await editor.signIn(await shop.newUser('editor'), cushion.adminUrl);
  await editor.page.getByRole('button', { name: /^Fabric/ }).click();
  await editor.line('Linen').getByRole('button', { name: 'Retire' }).click();
  await editor.line('Linen').getByLabel('Suggest instead').selectOption('Velvet');
  await editor.line('Velvet').getByRole('button', { name: 'Edit' }).click();
  await editor.line('Velvet').getByLabel('Amount').fill('15');
  await expectAccessible(editor.page);
  await editor.page.getByRole('button', { name: 'Review changes' }).click();
  const dialog = editor.page.getByRole('dialog');
  await expect(dialog).toContainText('Retired Fabric: Linen, suggesting Velvet');
  await expect(dialog.getByRole('list', { name: 'What this touches' }).getByRole('listitem')).toHaveText([
    '1 product',
    '0 open baskets',
    '1 saved order',
  ]);
  await dialog.getByRole('button', { name: 'Save changes' }).click();
  await expect(editor.page.getByRole('region', { name: 'Changes' })).toContainText(
    'Repriced Fabric: Velvet from +£12.00 to +£15.00',
  );

  await page.goto('/saved-orders');
  await expect(shopper.line('Guest room')).toContainText('Needs attention');
  await page.goto(orderUrl);
  await page.getByRole('link', { name: 'Order again' }).click();
  const [linen, velvet] = [shopper.line('Cushion').first(), shopper.line('Cushion').last()];
  await expect(velvet.getByRole('row', { name: /Fabric/ }).getByRole('cell')).toHaveText([
    'Velvet +£12.00',
    'Velvet +£15.00 Repriced',
  ]);
  await expect(linen.getByRole('row', { name: /Fabric/ })).toContainText('Retired');
  await expect(linen.getByRole('radio').first()).toHaveAccessibleName(/^Velvet Suggested/);
  await expect(linen.getByRole('radio', { checked: true })).toHaveCount(0);
  await expectAccessible(page);

  await linen.getByRole('radio', { name: 'Velvet' }).check();
  await expect(page.getByRole('region', { name: 'Summary' }).getByRole('definition')).toHaveText([
    '£105.00',
    '£115.00',
  ]);
  await shopper.addToBasket();
  await expect(shopper.option(shopper.line('Cushion').first(), 'Monogram')).toContainText('Mina');
  await shopper.checkOut();
  await expect(page.getByText(/Please send £115.00/)).toBeVisible();

  await page.goto(orderUrl);
  await expect(page.getByText(/Please send £105.00/)).toBeVisible();
  await expect(shopper.line('Cushion').first()).toContainText('Fabric: Linen');
});

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('a saved order is edited, renamed, shared, duplicated and deleted', async ({
    page,
    shop,
    shopper,
    anotherPerson,
  }) => {
    await shopper.signIn(await shop.newUser(), '/products/signature-cushion');
    await shopper.addToBasket();
    await shopper.saveBasket('Guest room');
    const line = shopper.line('Signature cushion');
    await shopper.change(line, 'Monogram', (editor) => editor.getByRole('textbox').fill('GR'));
    await expect(page.getByRole('region', { name: 'Summary' })).toContainText('£56.00');
    await shopper.saved();

    await page.getByText('Rename').click();
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Study');
    await page.getByRole('button', { name: 'Save name' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Study');

    await page.getByRole('button', { name: 'Make a link' }).click();
    const link = await page.getByLabel('Link', { exact: true }).inputValue();
    if (javaScriptEnabled) await expectAccessible(page);
    const friend = await anotherPerson();
    await friend.page.goto(link);
    await friend.addToBasket();
    await expect(friend.option(friend.line('Signature cushion'), 'Monogram')).toContainText('GR');
    await page.getByRole('button', { name: 'Stop sharing' }).click();
    await expect(page.getByRole('button', { name: 'Make a link' })).toBeVisible();
    expect((await friend.page.request.get(link)).status()).toBe(404);

    await page.getByRole('button', { name: 'Duplicate saved order' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Study (copy)');
    await page.getByText('Delete', { exact: true }).click();
    await page.getByRole('button', { name: 'Delete saved order' }).click();
    await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText(['Study']);
  });

  test('the review asks for what is out of range or newly required, and leaves out a line that is unticked', async ({
    page,
    shop,
    shopper,
  }) => {
    const [curtain, cushion] = [await shop.stock('curtain'), await shop.stock('cushion')];
    await shopper.signIn(await shop.newUser());
    for (const url of [
      `${curtain.url}?custom=1&o.width=250&o.drop=200&o.fabric=cotton`,
      `${cushion.url}?custom=1&o.colour=navy`,
    ]) {
      await page.goto(url);
      await shopper.addToBasket();
    }
    await shopper.saveBasket('Hall');
    await curtain.edit((product) => {
      optionOf(product, 'width').max = 200;
      product.options!.push({ key: 'label', label: 'Room label', kind: 'text', required: true });
    });
    await cushion.edit((product) => withdraw(product, 'colour', 'navy'));

    await page.getByRole('link', { name: 'Review and order' }).click();
    const line = shopper.line('Made-to-measure curtain');
    await expect(line.getByRole('table')).toContainText(/Out of range.*Now required/);
    await shopper.line('Cushion').getByLabel('Order this line').uncheck();
    await line.getByLabel('Width').fill('200');
    await page.getByRole('button', { name: 'Add to basket' }).click();
    await expect(line.getByLabel('Room label')).toHaveAccessibleDescription('Enter “Room label”.');
    await line.getByLabel('Room label').fill('Hall');
    if (javaScriptEnabled) await expect(page.getByText('Please check what is marked')).toBeHidden();
    await shopper.addToBasket();
    if (javaScriptEnabled) await expect(page.getByText('Added to your basket')).toHaveCount(1);
    await expect(shopper.line('Made-to-measure curtain').last()).toContainText('£192.00');
    await expect(shopper.line('Cushion').getByLabel('Quantity')).toHaveValue('1');
  });
});
