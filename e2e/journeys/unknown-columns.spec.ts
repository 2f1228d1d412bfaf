import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const sheetFor = (name: string) =>
  `Name,Price,Sale price,Offer ends,Discount code\n${name},50,10,2024-01-31,WINTER`;

test(
  'the admin asks about columns that may bear on price',
  { tag: '@desktop' },
  async ({ page, shop, shopper }) => {
    const name = `pouf-${crypto.randomUUID().slice(0, 8)}`;
    await shopper.signIn(await shop.newUser('administrator'), '/admin/import');
    await page
      .getByLabel('File', { exact: true })
      .setInputFiles({ name: 'mine.csv', mimeType: 'text/csv', buffer: Buffer.from(sheetFor(name)) });
    await expect(shopper.alert).toContainText('"Offer ends" is not one that we know');
    await expectAccessible(page);

    await page.getByLabel('Offer ends').selectOption('Date sale price ends');
    await page.getByRole('button', { name: 'Check again' }).click();
    await expect(shopper.alert).toHaveText(/^The column "Discount code"/);
    await page.getByLabel('Discount code').selectOption('Leave it out');
    await page.getByRole('button', { name: 'Check again' }).click();
    await page.getByRole('button', { name: 'Import', exact: true }).click();

    await expect(page.getByRole('heading', { name: 'Imported' })).toBeVisible();
    const product = await (await page.request.get(`/api/v1/products/${name}`)).json();
    expect(product).toMatchObject({ price: 5000, terms: { saleUntil: '2024-01-31' } });
  },
);

test('the command asks too, and says how to answer', { tag: '@desktop' }, async ({ shop }) => {
  const file = path.join(shop.folder, 'unknown-columns.csv');
  writeFileSync(file, sheetFor('Pouf'));
  const run = (...flags: string[]) => shop.run(['import', file, '--dry-run', ...flags]);
  expect((await run()).stderr).toContain('--ignore-column');
  const answered = await run('--ignore-column', 'Offer ends', '--ignore-column', 'Discount code');
  expect(answered.stdout).toContain('Would import 1 product');
});
