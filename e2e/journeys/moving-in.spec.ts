import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test(
  'an owner maps a sheet’s columns and imports it, brings in old orders, and settles a misspelling',
  { tag: '@desktop' },
  async ({ page, shop, shopper }) => {
    const legacyId = crypto.randomUUID().slice(0, 8);
    await shopper.signIn(await shop.newUser('administrator'), '/admin/import');
    await page.getByLabel('File', { exact: true }).setInputFiles({
      name: 'mine.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(`Artikel;Kosten\nPouf ${legacyId};12,50\nUnpriced ${legacyId};`),
    });
    await expect(shopper.alert).toContainText('map its columns');
    await page.getByLabel('Artikel').selectOption('Name');
    await page.getByLabel('Kosten').selectOption('Regular price');
    await page.getByRole('button', { name: 'Check again' }).click();
    await expect(page.getByRole('row', { name: 'Unpriced' })).toContainText('New, draft');
    await expect(page.getByRole('row', { name: 'Pouf' })).toContainText('£12.50');
    await expectAccessible(page);
    expect((await page.request.get(`/products/pouf-${legacyId}`)).status()).toBe(404);
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(page.getByRole('heading', { name: 'Imported' })).toBeVisible();
    expect((await (await page.request.get(`/api/v1/products/pouf-${legacyId}`)).json()).price).toBe(1250);
    const [report] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: 'Download the report' }).click(),
    ]);
    expect(readFileSync(await report.path(), 'utf8')).toMatch(/\n3,Unpriced.*has no price/);

    await shop.stock('cushion', (cushion) => (cushion.legacyId = legacyId));
    const source = path.join(shop.folder, 'orders.jsonl');
    const cart = [{ product_id: legacyId, quantity: 1, price: '52.00', customisations: ['Fabric: Linnen'] }];
    writeFileSync(source, JSON.stringify({ id: legacyId, created_at: '2017-03-10', cart }));
    expect(JSON.parse((await shop.run(['migrate-carts', source, '--json'])).stdout)).toMatchObject({
      orders: 1,
      created: 1,
      needsReview: 1,
    });

    await page.goto('/admin');
    await page.getByRole('link', { name: 'Texts from old orders' }).click();
    await expect(page.getByRole('listitem', { name: 'Fabric: Linnen' })).toContainText('Perhaps');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Link 1 order' }).click();
    await expect(page.getByRole('heading', { name: 'Nothing to review' })).toBeVisible();
    await page.goto(`/admin/orders/${legacyId}`);
    await expect(shopper.line('Cushion')).toContainText('Fabric: Linen');
  },
);
