import { randomBytes } from 'node:crypto';
import { expect } from '@playwright/test';
import sharp from 'sharp';
import type { Shopper } from './shopper';

/** Noise does not compress, so the file takes about three bytes for each pixel. */
export function noisyPicture(side: number) {
  const raw = { width: side, height: side, channels: 3 as const };
  return sharp(randomBytes(side * side * 3), { raw })
    .png()
    .toBuffer();
}

/** Customises a cushion, changes it in the basket and orders it, without the page being loaded again. */
export async function buyCushion(shopper: Shopper, site: string) {
  const { page } = shopper;
  await page.goto(`${site}/products/signature-cushion`);
  const loadedAt = await page.evaluate(() => performance.timeOrigin);
  await shopper.openSection('Monogram');
  await page.getByRole('textbox', { name: 'Monogram' }).fill('MW');
  await shopper.addToBasket();
  const line = shopper.line('Signature cushion');
  await shopper.change(line, 'Monogram', (editor) => editor.getByRole('textbox').fill('AB'));
  await expect(shopper.option(line, 'Monogram')).toContainText('AB');
  await shopper.saved();
  await shopper.checkOut();
  await expect(line).toContainText('Monogram: AB');
  expect(new URL(page.url()).origin).toBe(site);
  expect(await page.evaluate(() => performance.timeOrigin)).toBe(loadedAt);
}

/** A signed-in editor writes a post with a picture and publishes it, and a visitor reads it. */
export async function publishPost(
  { page }: Shopper,
  { page: reader }: Shopper,
  site: string,
  picture: Buffer,
) {
  const url = `${site}/blog/open-at-last`;
  expect((await reader.request.get(url)).status()).toBe(404);
  await page.goto(`${site}/admin/content/post`);
  await page.getByLabel(/^New /).fill('Open at last');
  await page.getByRole('button', { name: 'Add' }).click();
  const body = page.getByRole('textbox', { name: 'Body' });
  await body.fill('The doors are open.');
  await page
    .getByRole('group', { name: 'Formatting' })
    .getByRole('button', { name: 'Picture', exact: true })
    .click();
  await page
    .getByLabel('Upload a picture')
    .setInputFiles({ name: 'door.png', mimeType: 'image/png', buffer: picture });
  await expect(body.locator('img[src]')).toBeVisible();
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await expect(page.getByRole('status', { name: 'State' })).toHaveText('This is what the shop shows.');

  await expect.poll(async () => (await reader.request.get(url)).status()).toBe(200);
  await reader.goto(url);
  await expect(reader.getByRole('article')).toContainText('The doors are open.');
  await expect(reader.getByRole('article').locator('img').last()).not.toHaveJSProperty('naturalWidth', 0);
}
