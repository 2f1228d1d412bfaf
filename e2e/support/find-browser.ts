import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

// The headless shell comes first, since it opens a page in half the time.
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export async function findBrowser() {
  if (process.env.BROWSER_PATH) return process.env.BROWSER_PATH;

  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const installed = [...onPath, MAC_CHROME, chromium.executablePath()].find((file) => existsSync(file));
  if (installed) return installed;

  if (process.platform !== 'linux') {
    throw new Error('No browser was found. Run `npx playwright install chromium`, or set BROWSER_PATH.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}
