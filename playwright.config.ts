import { defineConfig, devices } from '@playwright/test';
import { findBrowser } from './e2e/support/find-browser';

const desktop = { viewport: { width: 1280, height: 800 } };
const phone = { ...devices['Pixel 7'], viewport: { width: 360, height: 740 }, deviceScaleFactor: 1 };

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  // Each worker runs a shop and a database of its own.
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: await findBrowser() },
  },
  projects: [
    { name: 'desktop', testDir: 'e2e/journeys', use: desktop },
    { name: 'phone', testDir: 'e2e/journeys', use: phone, grepInvert: /@desktop/ },
    { name: 'server', testDir: 'e2e/server' },
    // Real exports from other shops, which are not ours to keep in the repository.
    ...(process.env.SAMPLE_DATA ? [{ name: 'samples', testDir: 'e2e/samples', use: desktop }] : []),
  ],
});
