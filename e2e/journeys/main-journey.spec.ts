import type { Locator, Page } from '@playwright/test';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

withAndWithoutJavaScript(
  (javaScriptEnabled) => {
    const checkPage = (page: Page) => (javaScriptEnabled ? expectAccessible(page) : undefined);

    test('customise a cushion, change one option in the basket, and place the order', async ({
      page,
      shopper,
    }) => {
      await page.goto('/');
      await checkPage(page);
      await page.getByRole('link', { name: 'Signature cushion' }).click();

      await page.getByRole('radio', { name: 'Cotton velvet' }).check();
      await shopper.openSection('Monogram');
      await page.getByRole('textbox', { name: 'Monogram' }).fill('MW');
      if (!javaScriptEnabled) await page.getByRole('button', { name: 'Update the price' }).click();
      await expect(shopper.price).toHaveText('£70.00');
      await expect(shopper.price).toBeInViewport();
      await expect(page.getByRole('region', { name: 'Price breakdown' })).toContainText(
        'Cotton velvet+£14.00',
      );
      await checkPage(page);
      await shopper.addToBasket();

      const line = shopper.line('Signature cushion');
      await shopper.change(line, 'Monogram', async (editor) => {
        await editor.getByRole('textbox').fill('AB');
        await checkPage(page);
      });
      await expect(line.getByRole('img', { name: 'Your Signature cushion' })).toHaveText('AB');
      await expect(line.locator('img[src$="velvet.svg"]')).toBeVisible();
      await expect(shopper.option(line, 'Fabric')).toContainText('Cotton velvet');
      await shopper.saved();

      await page.getByRole('link', { name: 'Check out' }).click();
      await shopper.fillCheckout('not an address');
      await shopper.placeOrder();
      await expect(page.getByLabel('E-mail')).toHaveAccessibleDescription(/such as name@example.com/);
      await expect(page.getByLabel('Postcode')).toHaveValue('LS1 4AP');
      await expect(
        page.getByRole('main').locator('input:not([type=radio]):visible, select:visible, fieldset'),
      ).toHaveCount(8);
      await checkPage(page);
      await page.getByLabel('E-mail').fill('shopper@example.com');
      await shopper.placeOrder();

      await expect(page.getByText(/Please send £70.00 with the reference \d+/)).toBeVisible();
      await expect(shopper.line('Signature cushion')).toContainText('Monogram: AB');
      await checkPage(page);
      expect((await page.request.get(page.url().replace(/\?.*/, ''))).status()).toBe(404);
    });
  },
  { onPhones: true },
);

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reached ${target}`);
}

test('the same journey needs only a keyboard', { tag: '@desktop' }, async ({ page, shopper }) => {
  const press = async (target: Locator, key = 'Enter') => {
    await tabTo(page, target);
    await page.keyboard.press(key);
  };
  await page.goto('/');
  await press(page.getByRole('link', { name: 'Signature cushion' }));
  await press(page.getByRole('radio', { name: 'Washed linen' }), 'ArrowLeft');
  await expect(shopper.price).toHaveText('£62.00');
  await press(page.getByRole('button', { name: 'Add to basket' }));

  const line = shopper.line('Signature cushion');
  await press(shopper.option(line, 'Size'));
  await press(line.getByRole('radio', { name: '40 × 40 cm' }), 'ArrowRight');
  await press(line.getByRole('button', { name: 'Save' }));
  await expect(shopper.option(line, 'Size')).toContainText('50 × 50 cm');
  await shopper.saved();
  await expect(shopper.option(line, 'Size')).toBeFocused();
  await press(page.getByRole('link', { name: 'Check out' }));

  for (const [label, text] of Object.entries({
    'E-mail': 'shopper@example.com',
    'Full name': 'Test Shopper',
    Address: '1 Example Street',
    'Town or city': 'Leeds',
    Postcode: 'LS1 4AP',
  })) {
    await tabTo(page, page.getByLabel(label, { exact: true }));
    await page.keyboard.type(text);
  }
  await press(page.getByRole('button', { name: 'Place order' }));
  await expect(page.getByText(/Please send £72.00/)).toBeVisible();
});
