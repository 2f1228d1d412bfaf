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

function median<Run>(runs: Run[], figureOf: (run: Run) => number): number {
  return runs.map(figureOf).sort((a, b) => a - b)[Math.floor(runs.length / 2)];
}

/** As sent, so compressed. */
function scriptBytes({ audits }): number {
  return audits['resource-summary'].details.items.find(({ resourceType }) => resourceType === 'script')
    .transferSize;
}

/** Lighthouse's mobile profile on the demo shop, with a line in the basket. Each figure is the median of three runs. */
export async function benchBrowser(): Promise<void> {
  const shop = new TestShop();
  await shop.start();
  const visitor = new Visitor(shop);
  try {
    await visitor.api('POST', '/basket/lines', { product: 'signature-cushion' }, 'lines');
    for (const page of PAGES) {
      await visitor.get(page, '');
      const runs = [];
      while (runs.length < 3) runs.push(await audit(shop.url + page, visitor.cookie));
      const score = (name: string) => median(runs, (run) => Math.round(run.categories[name].score * 100));
      const value = (name: string) => median(runs, (run) => run.audits[name].numericValue);
      console.log(
        page.padEnd(30),
        ['performance', 'accessibility', 'seo'].map((name) => `${name} ${score(name)}`).join(', '),
        `· shift ${value('cumulative-layout-shift').toFixed(3)}`,
        `· paint ${value('largest-contentful-paint').toFixed(0)} ms`,
        `· total blocking time ${value('total-blocking-time').toFixed(0)} ms`,
        `· JavaScript ${median(runs, scriptBytes)} bytes`,
      );
    }
  } finally {
    await visitor.close();
    await shop.destroy();
  }
}
