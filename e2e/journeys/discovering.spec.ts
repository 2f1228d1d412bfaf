import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test('search suggests while typing, forgives a typo, marks hits and narrows by type', async ({ page }) => {
  await page.goto('/contact');
  await page.locator('summary', { hasText: 'Search' }).click();
  await page.getByRole('searchbox').fill('bolstr');
  await expect(page.getByRole('list', { name: 'Suggestions' }).getByRole('link').first()).toContainText(
    'Bolster',
  );
  await page.getByRole('searchbox').fill('piped');
  await page.getByRole('searchbox').press('Enter');

  await page.getByRole('navigation', { name: 'Types' }).getByRole('link', { name: 'Events' }).click();
  await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText(['Sew a piped cushion']);
  await expect(page.locator('mark').first()).toHaveText('piped');
  await expectAccessible(page);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('products are filtered by price, option and availability, and keep that when sorted', async ({
    page,
  }) => {
    await page.goto('/categories/soft-furnishings');
    await page.locator('summary', { hasText: 'Filter' }).click();
    await page.getByLabel('Price from').fill('50');
    await page.getByLabel('Price up to').fill('£100');
    await page.getByLabel('Cotton velvet').check();
    await page.getByLabel('Available now').check();
    await page.getByRole('button', { name: 'Show products' }).click();
    await page.getByText('Sort by').click();
    await page.getByRole('link', { name: 'Price, low to high' }).click();
    await expect(page.getByRole('main').getByRole('heading', { level: 2 })).toHaveText([
      'Signature cushion',
      'Drum lampshade',
      'Bolster',
    ]);
    // The cushion starts below £50, and is listed at its price in velvet.
    await expect(page.getByText('From £54.00')).toBeVisible();
    await page.getByRole('link', { name: 'Bolster' }).click();
    await expect(page.getByRole('radio', { name: 'Cotton velvet' })).toBeChecked();
  });
});

test('a space and a pattern are bought through one basket; once paid, the file opens and the review is a buyer’s', async ({
  page,
  shop,
  shopper,
  anotherPerson,
  request,
}) => {
  const user = await shop.newUser();
  await shopper.signIn(user, '/events/sew-a-piped-cushion');
  await expectAccessible(page);
  await shopper.addToBasket();
  await page.goto('/downloads/envelope-cushion-pattern');
  await shopper.addToBasket();
  await page.request.post('/api/v1/basket/lines', { data: { product: 'apron' } });
  await shopper.checkOut(user.email);
  await expect(page.getByText('The file will be here once')).toBeVisible();

  const staff = await anotherPerson();
  await staff.signIn(await shop.newUser('editor'), `/admin/orders?q=${user.email}`);
  await staff.page.getByRole('table').getByRole('link').click();
  await staff.openSection('Record a bank transfer');
  await staff.page.getByRole('button', { name: 'Yes, it has arrived' }).click();
  await expect(staff.page.getByRole('heading', { level: 1 })).toContainText('Paid');

  await page.reload();
  const href = (await page.getByRole('link', { name: 'Download', exact: true }).getAttribute('href'))!;
  expect(await (await request.get(href)).text()).toContain('ENVELOPE CUSHION');
  expect((await request.get(href.replace(/\?.*/, ''))).status()).toBe(404);

  await page.goto('/products/apron');
  await page.getByText('Rate this', { exact: true }).click();
  await page.getByLabel('4 stars').check();
  await page.getByLabel('Your review').fill(`Sturdy, says ${user.email}`);
  await page.getByRole('button', { name: 'Send rating' }).click();
  await expect(page.getByText('will appear once we have read it')).toBeVisible();
  await staff.page.goto('/admin/comments');
  await staff.page.getByRole('row', { name: user.email }).getByRole('checkbox').check();
  await staff.page.getByRole('button', { name: 'Approve' }).click();
  await expect(staff.page.getByText('Done.')).toBeVisible();
  await page.reload();
  await expect(page.getByRole('listitem').filter({ hasText: user.email })).toContainText('Verified buyer');
});
