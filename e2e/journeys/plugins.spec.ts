import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { probePort } from '@/infrastructure/free-port';
import { listed } from '@/testing/samples';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { installTarball } from '../support/install-tarball';
import { Shopper } from '../support/shopper';
import { TestShop } from '../support/test-shop';

/** The example's configuration, with a handler that notes each order in a file. */
const CONFIG = `
import { appendFileSync } from 'node:fs';
import { defineConfig, defineEventHandler } from 'bespoke-shop';
import { formatMoney } from 'bespoke-shop/domain/shared/money';
import example from './example/bespoke.config';

const ledger = defineEventHandler({
  code: 'ledger',
  name: 'Ledger',
  events: ['order.placed'],
  handle: ({ data }) =>
    appendFileSync(import.meta.dirname + '/ledger', formatMoney(data.delivery, { currency: 'GBP', locale: 'en-GB' }) + ' '),
});

export default defineConfig({ ...example, eventHandlers: [ledger] });
`;

let shop: TestShop;
const inProject = (name: string) => path.join(shop.folder, name);

// Starting the shared shop makes sure that there is a build to link.
test.beforeEach(async ({ shop: _built }) => {
  const project = mkdtempSync(path.join(tmpdir(), 'bespoke-test-'));
  shop = new TestShop({ WORKERS: '2' }, project, installTarball(project));
  shop.port = await probePort(0, '127.0.0.1');
  cpSync(path.join(shop.root, 'examples/collect-and-parcel'), inProject('example'), { recursive: true });
});

test.afterEach(() => shop.destroy());

async function fillBasket(shopper: Shopper) {
  await shopper.page.request.post(`${shop.url}/api/v1/basket/lines`, {
    data: { product: 'long-curtain', options: { width: 100, drop: 150, fabric: 'cotton' } },
  });
  await shopper.page.goto(`${shop.url}/checkout`);
  await shopper.fillCheckout();
}

test(
  'an installed shop runs the example, and outlives it',
  { tag: '@desktop' },
  async ({ page, shopper: owner, anotherPerson, browser }) => {
    test.setTimeout(240_000);
    const config = inProject('bespoke.config.ts');

    await test.step('Node itself can import the package, and its files', () => {
      const script = `const { defineConfig, z } = await import('bespoke-shop');
      const { stage } = await import('bespoke-shop/cli/stage.js');
      console.log(typeof defineConfig, typeof z.object, typeof stage);`;
      const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
        cwd: shop.folder,
      });
      expect(String(printed).trim()).toBe('function function function');
    });

    await test.step('a broken configuration stops the start, and says why', async () => {
      for (const [text, fault] of [
        ['export default {', 'could not be loaded:\n  ParseError'],
        [
          'export default { taxCalculators: [{ code: "a", name: "A" }] }',
          'taxCalculators[0].rates: It must be',
        ],
      ]) {
        writeFileSync(config, text);
        expect(await shop.run(['start'])).toMatchObject({
          code: 1,
          stderr: expect.stringContaining(fault),
        });
      }
    });

    writeFileSync(config, CONFIG);
    await shop.start();
    expect(shop.output).not.toContain('Building');
    await shop.import({ products: [{ ...listed('curtain'), path: 'long-curtain', categories: [] }] });

    await test.step('the owner sets each plug-in up', async () => {
      await page.goto(`${shop.url}/admin/settings/delivery`);
      await owner.enterCredentials(await shop.newUser('administrator'));
      const method = page.getByRole('group', { name: 'Add a method: By parcel size' }).first();
      await method.locator('summary').click();
      await method.getByLabel('Name').fill('Courier');
      await method.getByLabel('Small parcel’s price').fill('4');
      await method.getByRole('button', { name: 'Add method' }).click();
      await expect(method).toContainText('Fill this in.');
      await expectAccessible(page);
      await method.getByLabel('Long parcel’s price').fill('12.50');
      await method.getByRole('button', { name: 'Add method' }).click();
      await expect(page.getByRole('group', { name: 'Courier' })).toContainText('By parcel size');

      for (const [tab, box] of [
        ['payments', 'Offer it to shoppers'],
        ['features', 'Use it'],
      ]) {
        await page.goto(`${shop.url}/admin/settings/${tab}`);
        const form = page.locator('form', { has: page.getByLabel(box) });
        await form.getByLabel(box).check();
        await form.getByRole('button', { name: 'Save' }).click();
        await expect(form).toContainText('Saved.');
        await expect(form.getByLabel(box)).toBeChecked();
        await expectAccessible(page);
      }
    });

    await test.step('without JavaScript, a shopper pays the price by size', async () => {
      const context = await browser.newContext({ javaScriptEnabled: false });
      const shopper = new Shopper(await context.newPage());
      await fillBasket(shopper);
      await shopper.page.getByRole('radio', { name: /Courier.*£12\.50/ }).check();
      await shopper.page.getByRole('button', { name: 'Update delivery and the total' }).click();
      await shopper.placeOrder();
      await expect(shopper.page.getByRole('heading', { name: 'Pay by bank transfer' })).toBeVisible();
      await expect
        .poll(() => readFileSync(inProject('ledger'), { encoding: 'utf8', flag: 'a+' }))
        .toBe('£12.50 ');
      await context.close();
    });

    const collector = await anotherPerson();
    await test.step('payment on collection is offered once collection is chosen', async () => {
      await fillBasket(collector);
      const onCollection = collector.page.getByRole('radio', { name: 'Pay on collection' });
      await expect(onCollection).toBeHidden();
      await collector.page.getByRole('radio', { name: /^Collect/ }).check();
      await onCollection.check();
      await collector.placeOrder();
      await expect(collector.page.getByText('We take cash and cards at the workshop.')).toBeVisible();
    });

    await test.step('the order and the method still open once the plug-ins are removed', async () => {
      await shop.stop();
      rmSync(config);
      await shop.start();
      await collector.page.reload();
      await expect(collector.page.getByRole('heading', { name: 'Pay on collection' })).toBeVisible();
      await page.goto(`${shop.url}/admin${new URL(collector.page.url()).pathname}`);
      await page.getByRole('button', { name: 'Start production' }).click();
      await expect(page.getByText('Started production')).toBeVisible();
      await page.goto(`${shop.url}/admin/settings/delivery`);
      await owner.openSection('Courier');
      await expect(page.getByText('“parcel-size” is no longer installed')).toBeVisible();
    });
  },
);
