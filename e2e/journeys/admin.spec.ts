import { randomUUID } from 'node:crypto';
import { sidewaysPhoto } from '@/testing/photos';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test(
  'an editor builds options with a pasted grid, a condition and a layer, tries them, and the shop sells them',
  { tag: '@desktop' },
  async ({ page, shop, shopper }) => {
    const board = await shop.stock('oak-board');
    await shopper.signIn(await shop.newUser('editor'), board.adminUrl);
    const addOption = async (label: string, kind: string) => {
      await page.getByLabel('Called').fill(label);
      await page.getByLabel('Kind').selectOption(kind);
      await page.getByRole('button', { name: 'Add option' }).click();
      return shopper.line(label);
    };

    const length = await addOption('Board length', 'Measurement');
    await length.getByLabel('Smallest').fill('20');
    await length.getByLabel('Largest').fill('10');
    await expect(page.getByText('Board length: The minimum, 20, is above the maximum, 10')).toBeVisible();
    await length.getByLabel('Largest').fill('60');
    await addOption('Board breadth', 'Measurement');
    await length.getByLabel('Price', { exact: true }).selectOption('Size grid');
    await length.getByLabel('Price grid').fill('\t40\t60\n20\t£5.00\t£9.00\n30\t£7.00\t£12.50');

    const oil = await addOption('Oiling', 'One choice');
    await oil.getByLabel('New value').fill('Walnut oil');
    await oil.getByRole('button', { name: 'Add value' }).click();
    await oil.getByLabel('Default').selectOption('Walnut oil');
    await oil.getByLabel('Shown').selectOption('Only with Engraving');
    await page
      .getByLabel('Upload a picture for Live picture: base')
      .setInputFiles({ name: 'board.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() });
    await expect(page.getByRole('textbox', { name: 'Live picture: base' })).toHaveValue(/^\/media\//);

    const trial = page.getByRole('region', { name: 'Try it' });
    await trial.getByLabel('Board length').fill('41');
    await trial.getByLabel('Board breadth').fill('25');
    await expect(trial.getByRole('radio', { name: 'Walnut oil' })).toBeHidden();
    await trial.getByLabel('Engraving').fill('Bo');
    await expect(trial.getByRole('radio', { name: 'Walnut oil' })).toBeChecked();
    await expect(shopper.price).toHaveText('£39.50');
    await expectAccessible(page);

    await page.getByRole('button', { name: 'Review changes' }).click();
    await page.getByRole('button', { name: 'Save changes' }).click();
    await expect(page.getByText('Saved. The shop shows it now.')).toBeVisible();
    await page.goto(`${board.url}?custom=1&o.board-length=41&o.board-breadth=25&o.engraving=Bo`);
    await expect(shopper.price).toHaveText('£39.50');
    expect(
      await page
        .locator('img[src^="/media/"]')
        .first()
        .evaluate((image: HTMLImageElement) => image.decode().then(() => image.naturalHeight)),
    ).toBe(60);
  },
);

test('a value is renamed, retired and restored in the library, for every product', async ({
  page,
  shop,
  shopper,
}) => {
  const key = `wood-${randomUUID().slice(0, 8)}`;
  const addWood = (product) =>
    product.options.push({
      key,
      label: key,
      kind: 'choice',
      values: [
        { key: 'oak', label: 'Oak' },
        { key: 'ash', label: 'Ash' },
      ],
    });
  const [board] = [await shop.stock('oak-board', addWood), await shop.stock('cushion', addWood)];
  await shopper.signIn(await shop.newUser('editor'), `${board.url}?custom=1&o.${key}=oak`);
  await shopper.addToBasket();
  const confirm = async () => {
    await expect(page.getByRole('dialog').getByRole('list', { name: 'What this touches' })).toHaveText(
      '2 products1 open basket0 saved orders',
    );
    await page.getByRole('button', { name: 'Save changes' }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
  };

  await page.goto('/admin/customisations');
  await expectAccessible(page);
  await page.getByRole('link', { name: key }).click();
  await shopper.line('Oak').getByRole('button', { name: 'Edit' }).click();
  await shopper.line('Oak').getByLabel('Label').fill('English oak');
  await page.getByRole('button', { name: 'Review change' }).click();
  await confirm();
  await shopper.line('English oak').getByRole('button', { name: 'Retire' }).click();
  await page.getByLabel('Suggest instead').selectOption('Ash');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Review retirement' }).click();
  await confirm();
  expect(await (await page.request.get('/api/v1/basket')).json()).toMatchObject({
    lines: [{ changes: [{ code: 'choice-retired' }, { code: 'renamed' }] }],
  });

  await shopper.line('English oak').getByRole('button', { name: 'Restore' }).click();
  await confirm();
  expect(await (await page.request.get('/api/v1/basket')).json()).toMatchObject({
    lines: [{ changes: [{ code: 'renamed' }] }],
  });
});

test('the first administrator signs in with the printed password, and reads the outbox', async ({
  page,
  shop,
  shopper,
  isMobile,
}) => {
  await page.goto('/products/apron');
  await shopper.addToBasket();
  await shopper.checkOut();
  await page.goto('/admin');
  await shopper.enterCredentials({
    email: 'admin@example.com',
    password: /Password: (\S+)/.exec(shop.output)![1],
  });
  await expect(page).toHaveURL('/admin');
  for (const name of ['Overview', 'Media', 'Outbox']) {
    if (isMobile) await page.locator('summary', { hasText: 'Menu' }).click();
    await page.getByRole('navigation', { name: 'Admin' }).getByRole('link', { name }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    await expectAccessible(page);
  }
  await page
    .getByRole('link', { name: /^Your order/ })
    .first()
    .click();
  await expect(page.getByText('Thank you for your order.')).toBeVisible();
});
