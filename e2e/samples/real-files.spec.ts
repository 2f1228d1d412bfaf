import { readFileSync } from 'node:fs';
import path from 'node:path';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { importFile } from '@/services/imports/import-file';
import { accepted } from '@/testing/samples';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import type { TestShop } from '../support/test-shop';

const fileOf = (name: string) => path.join(process.env.SAMPLE_DATA!, 'shopify', name);

const expected = {
  'apparel.csv': { products: 20, drafts: 0, variants: 22, priceSum: 129_500 },
  'jewelery.csv': { products: 20, drafts: 0, variants: 23, priceSum: 98_074 },
  'bicycles.csv': { products: 284, drafts: 58, variants: 1_121, priceSum: 13_529_129 },
  'new-headers.csv': { products: 3, drafts: 0, variants: 24, priceSum: 357_600 },
};

/** Imports a file twice into a shop that is running, and gives the first report and what the file added. */
async function importTwice(shop: TestShop, file: string) {
  return shop.inDatabase(async () => {
    const before = new Set((await exportCatalogue()).products.map((product) => product.path));
    const bytes = readFileSync(path.join(process.env.SAMPLE_DATA!, file));
    const report = accepted(await importFile(bytes));
    expect(accepted(await importFile(bytes)).created, file).toBe(0);
    return {
      report,
      products: (await exportCatalogue()).products.filter((product) => !before.has(product.path)),
    };
  });
}

test('every real export imports whole, and a second run adds nothing', async ({ ownShop, request }) => {
  test.slow();
  await ownShop.start('--no-demo');
  for (const [name, counts] of Object.entries(expected)) {
    const { products } = await importTwice(ownShop, `shopify/${name}`);
    const variants = products.flatMap((product) => product.variants ?? [product]);
    expect({
      products: products.length,
      drafts: products.filter(({ active }) => active === false).length,
      variants: variants.length,
      priceSum: variants.reduce((sum, { price }) => sum + price, 0),
    }).toEqual(counts);
    expect(JSON.stringify(products)).not.toMatch(/<(script|iframe)/i);
  }

  for (const [name, count] of [
    ['sample_products', 18],
    ['es', 49],
  ] as const) {
    const { products } = await importTwice(ownShop, `woocommerce/${name}.csv`);
    expect([products.length, products.flatMap(({ variants = [] }) => variants).length]).toEqual([count, 7]);
  }

  const straps = (await importTwice(ownShop, 'magento/catalog_product.csv')).products;
  expect([straps.length, straps.flatMap(({ options }) => options)]).toMatchObject([
    6,
    [{ kind: 'choice', values: [{}, {}, {}] }],
  ]);
  expect((await importTwice(ownShop, 'magento/product_with_custom_options.csv')).products).toMatchObject([
    { price: 1000, options: [{}, {}, {}, {}] },
  ]);

  const { report } = await importTwice(ownShop, 'wordpress/themeunittestdata.wordpress.xml');
  expect(report).toMatchObject({ posts: 51, pages: 21, comments: 32, drafts: 3 });
  const statuses = {
    '/2009/09/05/edge-case-no-title/': 200,
    '/?page_id=1813': 200,
    '/level-1/level-2/level-3': 200,
    '/blog/template-password-protected': 404,
    '/blog/scheduled': 404,
    '/new-product.html': 200,
  };
  for (const [url, status] of Object.entries(statuses))
    expect((await request.get(ownShop.url + url)).status(), url).toBe(status);
});

test('a bicycle part is bought, with its variant changed in the basket', async ({
  ownShop,
  page,
  shopper,
}) => {
  await ownShop.run(['import', fileOf('bicycles.csv')]);
  await ownShop.start();
  const hosts = new Set<string>();
  page.on('request', (request) => hosts.add(new URL(request.url()).origin));

  await page.goto(`${ownShop.url}/categories/stem`);
  await page.getByRole('link', { name: 'Adjustable Stem' }).click();
  await page.getByRole('radio', { name: 'Alloy' }).check();
  await expectAccessible(page);
  await shopper.addToBasket();
  const line = shopper.line('Adjustable Stem');
  await shopper.change(line, 'Color', (editor) => editor.getByRole('radio', { name: 'Black' }).check());
  await expect(shopper.option(line, 'Color')).toContainText('Black');
  await shopper.saved();
  await shopper.checkOut();

  await expect(line).toContainText('Color: Black');
  expect([...hosts]).toEqual([ownShop.url]);
});
