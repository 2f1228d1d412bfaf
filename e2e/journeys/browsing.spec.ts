import { randomUUID } from 'node:crypto';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

test('the menu leads to nested pages, with breadcrumbs, title and description', async ({
  page,
  isMobile,
}) => {
  await page.goto('/');
  if (isMobile) await page.locator('summary', { hasText: 'Menu' }).click();
  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Help' }).click();
  await page
    .getByRole('navigation', { name: 'In this section' })
    .getByRole('link', { name: 'Measuring guide' })
    .click();

  await expect(page).toHaveURL('/help/measuring');
  await expect(page).toHaveTitle(/Measuring guide/);
  await expect(page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('link')).toHaveText([
    'Home',
    'Help',
  ]);
  // As a search engine would get it: a page that is left before it has hydrated leaves its own tags in the head.
  await page.reload();
  await expect(page.locator('meta[name="description"]')).toHaveAttribute('content', /steel tape/);
  await expectAccessible(page);
});

test('a category is paged and sorted', async ({ page, shop }) => {
  const path = `gifts/пуговицы-${randomUUID().slice(0, 8)}`;
  await shop.import({
    categories: [{ path, name: 'Buttons', inMenu: false }],
    products: Array.from({ length: 26 }, (_, index) => ({
      name: `Button ${index + 1}`,
      price: 100 + index,
      categories: [path],
    })),
  });
  const names = page.getByRole('main').getByRole('heading', { level: 2 });
  await page.goto(`/categories/${path}`);
  await expect(names).toHaveCount(24);
  await expectAccessible(page);

  await page.getByText('Sort by').click();
  await page.getByRole('link', { name: 'Price, high to low' }).click();
  await expect(names.first()).toHaveText('Button 26');
  await page.getByRole('link', { name: 'Next' }).click();
  await expect(names).toHaveText(['Button 2', 'Button 1']);
});

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('an unknown page and an empty basket each offer a way on', async ({ page }) => {
    for (const url of ['/no/such/page', '/orders/1', '/basket']) {
      await page.goto(url);
      await expect(page.getByRole('link', { name: /Browse the shop|Go to the home page/ })).toBeVisible();
      if (javaScriptEnabled) await expectAccessible(page);
    }
  });
});

test(
  'a menu that is too long for one row keeps the rest under More',
  { tag: '@desktop' },
  async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await page.goto('/');
    const menu = page.getByRole('navigation', { name: 'Main' });
    expect((await menu.boundingBox())?.height).toBe(44);
    await menu.getByText('More', { exact: true }).click();
    await menu.getByRole('link', { name: 'Help' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Help');
  },
);
