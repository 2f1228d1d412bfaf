import { pool } from '@/db/client';
import { appCode } from '@/testing/sign-in';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';
import { giveCode, setUpSecondFactor } from '../support/second-factor';

test.afterEach(({ shop }) =>
  shop.inDatabase(() => pool()`update installation set requires_second_factor = false`),
);

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('staff set up a second factor, which a password and a reset link must then pass', async ({
    page,
    shop,
    shopper,
  }) => {
    const user = await shop.newUser('editor');
    await shopper.signIn(user, '/account/security');
    const { key, recoveryCodes } = await setUpSecondFactor(page, user.password, async (shownKey) => {
      await page.getByLabel('Code', { exact: true }).fill('12345');
      await page.getByRole('button', { name: 'Turn it on' }).click();
      await expect(page.getByText('That code is not right.')).toBeVisible();
      await expect(page.locator('code')).toHaveText(shownKey);
      if (javaScriptEnabled) await expectAccessible(page);
    });
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page).toHaveURL(/signed-out/);

    await page.goto('/admin/orders');
    await shopper.enterCredentials(user);
    await expect(page).toHaveURL(/sign-in\/code/);
    expect((await page.request.get('/account', { maxRedirects: 0 })).status()).toBe(307);
    await giveCode(page, '12345');
    await expect(page.getByText('Enter the six digits')).toBeVisible();
    if (javaScriptEnabled) await expectAccessible(page);
    await giveCode(page, appCode(key, 1));
    await expect(page).toHaveURL('/admin/orders');

    await page.context().clearCookies();
    await page.goto('/reset-password');
    await page.getByLabel('E-mail').fill(user.email);
    await page.getByRole('button', { name: 'Send the link' }).click();
    await expect(page.getByText('a link is on its way')).toBeVisible();
    await page.goto(await shop.linkSentTo(user.email));
    await page.getByLabel('New password').fill('three new words');
    await page.getByRole('button', { name: 'Save and sign in' }).click();
    await giveCode(page, recoveryCodes[0]);
    await expect(page).toHaveURL('/account');

    await page.goto('/account/security');
    await expect(page.getByText('9 recovery codes left')).toBeVisible();
    await page.getByText('Change your second factor').click();
    await page.getByLabel('Code', { exact: true }).fill(recoveryCodes[1]);
    await page.getByRole('button', { name: 'Turn it off' }).click();
    await expect(page.getByRole('button', { name: 'Set it up' })).toBeVisible();
  });

  test('a shopper ends a sign-in elsewhere, which stops at once', async ({
    page,
    shop,
    shopper,
    anotherPerson,
  }) => {
    const user = await shop.newUser();
    const others = [await anotherPerson(), await anotherPerson()];
    for (const other of others) await other.signIn(user);
    const statuses = () =>
      Promise.all(
        others.map(async (other) => (await other.page.request.get('/account', { maxRedirects: 0 })).status()),
      );
    await shopper.signIn(user, '/account/security');
    const rows = page.getByRole('list', { name: 'Sign-ins' }).getByRole('listitem');
    await expect(rows).toContainText([/Chrom.* on .*This one/, /Last seen/, /Last seen/]);
    await expect(page.getByText('Second factor')).toBeHidden();

    await rows.last().getByRole('button', { name: 'End' }).click();
    await expect(rows).toHaveCount(2);
    expect(await statuses()).toEqual([307, 200]);
    await page.getByRole('button', { name: 'End all the others' }).click();
    await expect(page.getByText('You are signed out everywhere else.')).toBeVisible();
    expect(await statuses()).toEqual([307, 307]);
  });
});

test(
  'an administrator requires it, and the command resets it',
  { tag: '@desktop' },
  async ({ page, shop, shopper, anotherPerson }) => {
    const [owner, editor, colleague] = [
      await shop.newUser('administrator'),
      await shop.newUser('editor'),
      await anotherPerson(),
    ];
    await colleague.signIn(editor, '/admin');
    await shopper.signIn(owner);
    async function requireIt() {
      await page.goto('/admin/users/sign-in');
      await page.getByLabel('Require it of all staff').check();
      await page.getByRole('button', { name: 'Save', exact: true }).click();
    }
    await requireIt();
    await expect(page.getByText('Set up your own second factor first')).toBeVisible();
    await page.getByRole('link', { name: 'Set up yours' }).click();
    await setUpSecondFactor(page, owner.password);
    await requireIt();
    await expect(page.getByText('Saved.')).toBeVisible();
    await expectAccessible(page);

    await colleague.page.goto('/admin/orders');
    await expect(colleague.page.getByText('This shop requires a second factor')).toBeVisible();
    await setUpSecondFactor(colleague.page, editor.password);
    await colleague.page.goto('/admin/orders');
    await expect(colleague.page).toHaveURL('/admin/orders');

    const { stdout, stderr } = await shop.run(['admin', owner.email]);
    expect(stderr).toContain('Their second factor and recovery codes are removed.');
    await shopper.signIn({ email: owner.email, password: stdout.match(/Password: (\S+)/)[1] }, '/admin');
    await expect(page).toHaveURL('/account/security');
  },
);
