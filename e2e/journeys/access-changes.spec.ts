import { randomUUID } from 'node:crypto';
import { addBan } from '@/services/accounts/bans';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test.describe('a change of access', { tag: '@desktop' }, () => {
  test('restricting a page closes its cached child, until the editor frees it', async ({
    page,
    shop,
    shopper,
    request,
  }) => {
    const path = `trade-${randomUUID().slice(0, 6)}`;
    const [parent, child] = [
      { path, name: path },
      { path: `${path}/join`, name: `Join ${path}` },
    ];
    const isPublic = async () => (await (await request.get(`/${child.path}`)).text()).includes(child.name);
    await shop.import({ pages: [parent, child], products: [] });
    await expect.poll(isPublic).toBe(true);
    await shop.import({ pages: [{ ...parent, restrictedTo: [] }], products: [] });
    await expect.poll(isPublic).toBe(false);

    await shopper.signIn(await shop.newUser('editor'), '/admin/content/page/tree');
    const row = page.getByRole('listitem', { name: child.name });
    await expect(row).toContainText('Restricted');
    await row.getByRole('link').click();
    await expect(page.getByText(`Only those who may see “${parent.name}” can see this`)).toBeVisible();
    await expectAccessible(page);
    await page.getByLabel('Keep the restriction above').uncheck();
    await page.getByRole('button', { name: 'Publish', exact: true }).click();
    await expect(page.getByRole('status', { name: 'State' })).toHaveText('This is what the shop shows.');

    await expect.poll(isPublic).toBe(true);
    await page.goto('/admin/content/page/tree');
    await expect(row).toContainText('Ignores the restriction above');
  });

  test('a ban signs a customer out', async ({ page, shop, shopper }) => {
    const customer = await shop.newUser();
    await shopper.signIn(customer);
    await shop.inDatabase(() => addBan({ kind: 'email', value: customer.email, reason: '' }));
    await page.goto('/account');
    await expect(page).toHaveURL(/\/sign-in/);
  });
});
