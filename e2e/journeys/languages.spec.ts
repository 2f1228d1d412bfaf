import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';
import { Shopper } from '../support/shopper';
import { ready, watchPage } from '../support/watch-page';

const MUG = {
  name: 'Enamel mug',
  path: 'enamel-mug',
  price: 1250,
  options: [
    { key: 'name', label: 'Name', kind: 'text' as const, translations: { de: { label: 'Vorname' } } },
  ],
  translations: { de: { name: 'Emaillebecher', path: 'emaillebecher' } },
};

test(
  'an owner adds a language, and shoppers switch to it without losing anything',
  { tag: '@desktop' },
  async ({ page, shopper, browser, request, ownShop }) => {
    test.slow();
    await ownShop.start();
    const { url } = ownShop;
    await ownShop.import({ shop: { languages: ['en-GB', 'de'] }, products: [MUG] });

    await test.step('the owner adds Arabic, which mirrors the shop', async () => {
      expect((await request.get(`${url}/ar/basket`)).status()).toBe(404);
      await page.goto(`${url}/admin/settings/languages`);
      await shopper.enterCredentials(await ownShop.newUser('administrator'));
      await page.getByRole('combobox', { name: 'Language' }).selectOption('ar');
      await page.getByRole('button', { name: 'Add language' }).click();
      await expect(page.getByRole('listitem', { name: 'Arabic' })).toContainText('from right to left');
      await expectAccessible(page);
      await page.getByRole('link', { name: '/ar', exact: true }).click();
      await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
      await expectAccessible(page);
    });

    await test.step('each language is cached, and tells search engines of the others', async () => {
      await request.get(`${url}/de/products/emaillebecher`);
      const response = await request.get(`${url}/de/products/emaillebecher`);
      expect(response.headers()['x-nextjs-cache']).toBe('HIT');
      const html = await response.text();
      expect(html).toContain('<html lang="de" dir="ltr">');
      expect(html).toContain(`<link rel="canonical" href="${url}/de/products/emaillebecher"/>`);
      expect(html).toContain(`hrefLang="ar" href="${url}/ar/products/enamel-mug"`);
      expect(html).toContain(`hrefLang="x-default" href="${url}/products/enamel-mug"`);
      expect((await request.get(`${url}/en-gb/basket?a=1`)).url()).toBe(`${url}/basket?a=1`);
    });

    for (const javaScriptEnabled of [true, false]) {
      await test.step(`a German shopper ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, async () => {
        const context = await browser.newContext({ locale: 'de-DE', javaScriptEnabled });
        const tab = await context.newPage();
        const errors = watchPage(tab, javaScriptEnabled);
        const german = new Shopper(tab);
        const switchTo = async (name: string) => {
          const switcher = tab.getByRole('navigation', { name: /^(Language|Sprache)$/ });
          await switcher.locator('summary').click();
          await switcher.getByRole('link', { name }).click();
        };

        if (javaScriptEnabled) {
          await tab.goto(`${url}/products/enamel-mug`);
          await tab.getByRole('main').getByLabel('Name').fill('Ada');
          await expect(tab).toHaveURL(/Ada/);
          await tab.getByRole('link', { name: 'Diese Seite auf Deutsch lesen' }).click();
        } else {
          await tab.goto(`${url}/products/enamel-mug?custom=1&o.name=Ada`);
          await switchTo('Deutsch');
        }
        await expect(tab).toHaveURL(`${url}/de/products/emaillebecher?custom=1&o.name=Ada`);
        if (javaScriptEnabled) await ready(tab);
        await expect(tab.getByLabel('Vorname')).toHaveValue('Ada');
        await tab.getByRole('button', { name: 'In den Warenkorb' }).click();
        await expect(tab).toHaveURL(/\/de\/basket/);
        await expect(german.line('Emaillebecher')).toContainText('12,50');
        await expect(
          tab.locator('a[href^="/"]:not([href^="/de"], [hreflang]), form[action^="/"]:not([action^="/de"])'),
        ).toHaveCount(0);

        await switchTo('English');
        await expect(tab).toHaveURL(/\d\/basket/);
        await expect(german.line('Enamel mug')).toContainText('Ada');
        await expect(tab.getByRole('main')).not.toContainText('Emaillebecher');
        await expect(tab.getByRole('link', { name: 'Diese Seite auf Deutsch lesen' })).toBeHidden();
        const basket = await (await context.request.get(`${url}/api/v1/basket?language=de`)).json();
        expect(basket.lines).toMatchObject([{ name: 'Emaillebecher', changes: [] }]);

        await tab.goto(`${url}/de/account`);
        await expect(tab).toHaveURL(`${url}/de/sign-in?next=%2Faccount`);
        expect(errors).toEqual([]);
        await context.close();
      });
    }
  },
);
