import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, type Page } from '@playwright/test';
import type Axe from 'axe-core';

declare const axe: typeof Axe;

// Axe's own Playwright wrapper would send twice this much, twice over, for every check.
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const STANDARDS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** Fails on any axe violation, and on a page wider than the screen. */
export async function expectAccessible(page: Page) {
  await expect(page).toHaveTitle(/./);
  if (await page.evaluate(() => typeof axe === 'undefined')) await page.evaluate(AXE);
  const violations = await page.evaluate(async (runOnly) => {
    const results = await axe.run({ runOnly, resultTypes: ['violations'] });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
  }, STANDARDS);
  expect(violations).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize()!.width,
  );
}
