import { defineConfig } from '@playwright/test';
import suites from '../../playwright.config';

/** `npm run pictures` retakes every picture in docs/images. It is kept apart from the suites because it changes files. */
export default defineConfig({
  ...suites,
  testDir: '.',
  testMatch: '*.pictures.ts',
  outputDir: '../../test-results/pictures',
  workers: 1,
  timeout: 600_000,
  // The admin shows its side panels from this width.
  projects: [{ name: 'pictures', use: { viewport: { width: 1280, height: 800 }, locale: 'en-GB' } }],
});
