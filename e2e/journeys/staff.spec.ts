import { command, markPaid, refund } from '@/testing/orders';
import { accepted } from '@/testing/samples';
import { newShopper } from '@/testing/shop';
import { newRole } from '@/testing/staff';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const MONEY = /£|GBP|\b7319\b|73\.19|unitPrice|token=/;

test('someone is invited to the workshop, and ships an order without seeing money', async ({
  page,
  shop,
  shopper,
  anotherPerson,
}) => {
  const product = await shop.stock('cushion', (each) => (each.price = 7319));
  const order = await shop.inDatabase(async () => {
    const buyer = newShopper();
    await buyer.add(product.path, { monogram: 'AB' });
    const paid = await markPaid((await buyer.order()).number);
    accepted(await refund(paid, 100));
    accepted(await command(paid, { command: 'note', note: 'Gave £1 back' }));
    return paid;
  });
  await shopper.signIn(await shop.newUser('administrator'), '/admin/users/invitations');
  await page.getByLabel('E-mail', { exact: true }).fill(`maker-${order.number}@example.com`);
  await page.getByLabel('Role').selectOption('Workshop');
  await page.getByRole('button', { name: 'Send the invitation' }).click();
  const link = await page.getByLabel('Invitation link').inputValue();
  await expectAccessible(page);

  const maker = (await anotherPerson()).page;
  await maker.goto(link);
  await maker.getByLabel('Your name').fill('Sam');
  await maker.getByLabel('Choose a password').fill('oak and walnut');
  await maker.getByRole('button', { name: 'Accept and sign in' }).click();
  await expect(maker.getByRole('heading', { level: 1 })).toHaveText('Overview');

  const url = `/admin/orders/${order.number}`;
  await maker.goto(url);
  await maker.getByRole('button', { name: 'Start production' }).click();
  await expect(maker.getByRole('list', { name: 'History' })).toContainText('Started production');
  await expectAccessible(maker);
  for (const path of ['/admin', `/admin/orders?q=${order.number}`, url, `${url}/tickets`]) {
    // The page's HTML holds the data that React is sent as well.
    const html = await (await maker.request.get(path)).text();
    expect(html, path).not.toMatch(MONEY);
    expect(html, path).not.toContain(order.token);
  }
  await maker.getByText('Ship a parcel').click();
  await maker.getByRole('button', { name: 'Ship, and tell the shopper' }).click();
  await expect(maker.getByRole('heading', { level: 1 })).toContainText('Shipped');

  await page.goto('/admin/changes');
  await expect(page.getByRole('row', { name: /Started production/ }).first()).toContainText(
    `maker-${order.number}@example.com`,
  );
});

test(
  'an administrator makes a role, whose users get only its screens, read-only',
  { tag: '@desktop' },
  async ({ page, shop, shopper, anotherPerson }) => {
    const name = `Auditor ${Date.now()}`;
    await shopper.signIn(await shop.newUser('administrator'), '/admin/users/roles');
    const form = page.getByRole('group', { name: 'Add a role' });
    await form.getByText('Add a role').click();
    await form.getByLabel('Name').fill(name);
    await form.getByLabel('Tax', { exact: true }).selectOption('See');
    await form.getByLabel('Stock', { exact: true }).selectOption('See and change');
    await expectAccessible(page);
    await form.getByRole('button', { name: 'Add the role' }).click();
    await expect(page.getByRole('group', { name })).toContainText('Changes Stock. Sees Tax.');

    const { stdout } = await shop.run(['admin', 'auditor@example.com', '--role', name]);
    const auditor = await anotherPerson();
    await auditor.signIn(
      { email: 'auditor@example.com', password: /Password: (\S+)/.exec(stdout)![1] },
      '/admin',
    );
    const menu = auditor.page.getByRole('navigation', { name: 'Admin' });
    await expect(menu.getByRole('link')).toHaveText([
      'Overview',
      'Stock',
      'Change log',
      'Translations',
      'Settings',
      'See the shop',
    ]);
    await menu.getByRole('link', { name: 'Settings' }).click();
    await expect(auditor.page.getByText('Your role lets you see this, but not change it.')).toBeVisible();
    await expect(auditor.page.getByRole('main').getByRole('button')).toHaveCount(0);

    await shop.stock('oak-board', (each) => (each.name = name));
    await auditor.page.goto(`/admin/stock?q=${name}`);
    await auditor.page.getByLabel(`Stock of ${name}`).fill('12');
    await auditor.page.getByRole('button', { name: 'Save' }).click();
    await expect(auditor.page.getByText('Saved.')).toBeVisible();
  },
);

test('a key is shown once, and can be revoked', { tag: '@desktop' }, async ({ page, shop, shopper }) => {
  const role = await shop.inDatabase(() => newRole(['keys:write', 'work:write']));
  await shopper.signIn(await shop.newUser(role), '/admin/api-keys');
  await page.getByText('Make a key').click();
  await expect(page.getByRole('combobox')).toHaveCount(2);
  await page.getByLabel('Name').fill(role);
  await page.getByLabel('Workshop').selectOption('See');
  await page.getByRole('button', { name: 'Make the key' }).click();
  const key = await page.getByLabel('Your new key').inputValue();
  expect(key).toMatch(/^bespoke_[\w-]{43}$/);
  await expectAccessible(page);

  await page.reload();
  expect(await page.content()).not.toContain(key);
  const row = page.getByRole('listitem', { name: role });
  page.once('dialog', (dialog) => void dialog.accept());
  await row.getByRole('button', { name: 'Revoke' }).click();
  await expect(row).toContainText('Revoked');
});
