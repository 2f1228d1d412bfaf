import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { findBrowser } from '@/e2e/support/find-browser';
import { TestShop } from '@/e2e/support/test-shop';
import { Visitor } from './visitor';

/** Fetched when it is wanted, as nothing else needs its many packages. */
const LIGHTHOUSE = 'lighthouse@12.8.2';
const PAGES = ['/', '/categories/soft-furnishings', '/products/signature-cushion', '/basket', '/checkout'];

async function audit(url: string, cookie: string) {
  const flags = `--headless${process.getuid?.() === 0 ? ' --no-sandbox' : ''} --disable-background-networking`;
  const options = [
    '--output=json',
    '--quiet',
    '--no-enable-error-reporting',
    `--chrome-flags=${flags}`,
    `--extra-headers=${JSON.stringify({ Cookie: cookie })}`,
  ];
  const { stdout } = await promisify(execFile)('npx', ['--yes', LIGHTHOUSE, url, ...options], {
    env: { ...process.env, CHROME_PATH: await findBrowser() },
    maxBuffer: 1e8,
  });
  return JSON.parse(stdout);
}

/** Lighthouse's mobile profile on the demo shop, with a line in the basket: the middle one of three runs. */
export async function benchBrowser(): Promise<void> {
  const shop = new TestShop();
  await shop.start();
  const visitor = new Visitor(shop.url);
  try {
    await visitor.api('POST', '/basket/lines', { product: 'signature-cushion' }, 'lines');
    for (const page of PAGES) {
      await visitor.get(page, '');
      const runs = [];
      while (runs.length < 3) runs.push(await audit(shop.url + page, visitor.cookie));
      const { categories, audits } = runs.sort(
        (a, b) => a.categories.performance.score - b.categories.performance.score,
      )[1];
      const scripts = audits['resource-summary'].details.items.find(
        ({ resourceType }) => resourceType === 'script',
      );
      console.log(
        page.padEnd(30),
        ['performance', 'accessibility', 'seo']
          .map((name) => `${name} ${Math.round(categories[name].score * 100)}`)
          .join(', '),
        `· shift ${audits['cumulative-layout-shift'].numericValue.toFixed(3)}`,
        `· paint ${audits['largest-contentful-paint'].displayValue}`,
        `· blocked ${audits['total-blocking-time'].displayValue}`,
        `· JavaScript ${Math.round(scripts.transferSize / 1_024)} KB`,
      );
    }
  } finally {
    await visitor.close();
    await shop.destroy();
  }
}
