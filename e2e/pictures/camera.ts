import path from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';
import sharp from 'sharp';

const IMAGES = path.resolve(import.meta.dirname, '../../docs/images');
const MARGIN = 12;

/** The admin's card with this heading. */
export function card(page: Page, heading: string | RegExp) {
  return page.locator('section', { has: page.getByRole('heading', { name: heading, exact: true }) }).last();
}

/** Saves the top of the page, at the full width of the window. */
export async function photographPage(name: string, page: Page, height = 800) {
  await withWindowHeight(page, height, async () => save(name, await screenshot(page)));
}

/** Saves the smallest rectangle that holds all the given parts of a page. */
export async function photographParts(name: string, ...parts: [Locator, ...Locator[]]) {
  const page = parts[0].page();
  for (const part of parts) await expect(part).toBeVisible();

  // In a window as tall as the page, no sticky bar covers the parts.
  const pageHeight = await page.evaluate(() => document.documentElement.scrollHeight);
  await withWindowHeight(page, pageHeight, async () => {
    const boxes = await Promise.all(parts.map(async (part) => (await part.boundingBox())!));
    const left = Math.min(...boxes.map(({ x }) => x)) - MARGIN;
    const top = Math.min(...boxes.map(({ y }) => y)) - MARGIN;
    const right = Math.max(...boxes.map(({ x, width }) => x + width)) + MARGIN;
    const bottom = Math.max(...boxes.map(({ y, height }) => y + height)) + MARGIN;
    await save(name, await screenshot(page, { x: left, y: top, width: right - left, height: bottom - top }));
  });
}

async function withWindowHeight(page: Page, height: number, work: () => Promise<void>) {
  const usual = page.viewportSize()!;
  await page.setViewportSize({ width: usual.width, height });
  await settle(page);
  await work();
  await page.setViewportSize(usual);
}

/** Clears focus rings and hover effects, and waits for the fonts and for the images in view. */
async function settle(page: Page) {
  await page.mouse.move(0, 0);
  await page.evaluate(async () => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    scrollTo({ top: 0, behavior: 'instant' });
    const inView = [...document.images].filter(
      (image) => image.checkVisibility() && image.getBoundingClientRect().top < innerHeight,
    );
    await Promise.all([document.fonts.ready, ...inView.map((image) => image.decode())]);
  });
}

function screenshot(page: Page, clip?: { x: number; y: number; width: number; height: number }) {
  return page.screenshot({ clip, animations: 'disabled' });
}

async function save(name: string, png: Buffer) {
  await sharp(png)
    .webp({ quality: 80, effort: 6, smartSubsample: true })
    .toFile(path.join(IMAGES, `${name}.webp`));
}
