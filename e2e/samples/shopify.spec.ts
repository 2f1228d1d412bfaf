import path from 'node:path';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const fileOf = (name: string) => path.join(process.env.SAMPLE_DATA!, 'shopify', name);

const expected = {
  'apparel.csv': { products: 20, drafts: 0, variants: 22, priceSum: 129_500 },
  'jewelery.csv': { products: 20, drafts: 0, variants: 23, priceSum: 98_074 },
  'bicycles.csv': { products: 284, drafts: 58, variants: 1_121, priceSum: 13_529_129 },
  'new-headers.csv': { products: 3, drafts: 0, variants: 24, priceSum: 357_600 },
};

for (const [name, counts] of Object.entries(expected)) {
  test(`${name} imports whole, and a second run adds nothing`, async ({ ownShop }) => {
    await ownShop.run(['import', fileOf(name)]);
    expect(JSON.parse((await ownShop.run(['import', fileOf(name), '--json'])).stdout).created).toBe(0);

    const { stdout } = await ownShop.run(['export']);
    const { products } = JSON.parse(stdout);
    const variants = products.flatMap((product) => product.variants ?? [product]);
    expect({
      products: products.length,
      drafts: products.filter(({ active }) => active === false).length,
      variants: variants.length,
      priceSum: variants.reduce((sum, { price }) => sum + price, 0),
    }).toEqual(counts);
    expect(stdout).not.toMatch(/<(script|iframe)/i);
  });
}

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
