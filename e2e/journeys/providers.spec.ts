import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { pool } from '@/db/client';
import { addBan } from '@/services/accounts/bans';
import { startOpenIdProvider } from '@/testing/openid-provider';
import { expectAccessible } from '../support/accessibility';
import { test as base, expect, withAndWithoutJavaScript } from '../support/fixtures';
import { giveCode, setUpSecondFactor } from '../support/second-factor';

const test = base.extend({
  /** Starts a provider, and has an administrator set it up in one row of the admin's list. */
  addProvider: async ({ shop, anotherPerson }, use) => {
    let provider;
    await use(async (row = 'Another provider', options = {}) => {
      const owner = await anotherPerson();
      await owner.signIn(await shop.newUser('administrator'));
      await owner.page.goto('/admin/users/sign-in');
      const form = owner.page.getByRole('listitem', { name: row });
      await form.getByText('Set up', { exact: true }).click();
      provider = await startOpenIdProvider([await form.getByLabel('Callback address').inputValue()], options);
      await form.getByLabel('Client ID').fill(provider.clientId);
      await form.getByLabel('Client secret').fill(provider.clientSecret);
      await form.getByLabel('Issuer').fill(provider.issuer);
      await form.getByLabel('Name').fill('Guild');
      await form.getByRole('button', { name: 'Check and save' }).click();
      await expect(owner.page.getByText('Saved. Try it')).toBeVisible();
      await owner.page.reload();
      expect(await owner.page.content()).not.toContain(provider.clientSecret);
      return provider;
    });
    await provider?.stop();
    await shop.inDatabase(() => pool()`delete from sign_in_providers`);
  },
});

/** Signs in at the provider, which is first made to forget whoever used it last. */
async function continueAs(page: Page, account: string, button = 'Allow') {
  await page.context().clearCookies({ domain: '127.0.0.1' });
  await page.getByRole('link', { name: 'Continue with Guild' }).click();
  await page.getByLabel('Account').fill(account);
  await page.getByRole('button', { name: button }).click();
}

const newEmail = () => `${randomUUID()}@example.com`;

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('a guest signs in through a provider, keeps their basket, sets a password and unlinks', async ({
    page,
    shopper,
    addProvider,
  }) => {
    await page.goto('/sign-in');
    await expect(page.getByText('Continue with')).toHaveCount(0);
    const { accounts } = await addProvider();
    accounts.sam = { email: newEmail(), email_verified: true, name: 'Sam Lee' };
    await page.goto('/products/bolster');
    await shopper.addToBasket();
    await page.goto('/sign-in?next=/basket');
    if (javaScriptEnabled) await expectAccessible(page);
    await continueAs(page, 'sam');
    await expect(page).toHaveURL('/basket');
    await expect(shopper.line('Bolster')).toBeVisible();

    await page.goto('/account/security');
    await page.getByRole('button', { name: 'Unlink' }).click();
    await expect(page.getByText('This is your only way to sign in.')).toBeVisible();
    await page.goto('/account/settings');
    await page.getByLabel('New password').fill('three new words');
    await page.getByRole('button', { name: 'Set password' }).click();
    await expect(page.getByLabel('Current password')).toBeVisible();
    await page.goto('/account/security');
    await page.getByRole('button', { name: 'Unlink' }).click();
    await expect(page.getByText('Linked accounts')).toBeHidden();
  });
});

test.describe('on a desktop', { tag: '@desktop' }, () => {
  test('a provider never skips the second factor', async ({ page, shop, shopper, addProvider }) => {
    const [{ accounts }, editor] = [await addProvider(), await shop.newUser('editor')];
    accounts.jo = { email: editor.email, email_verified: true };
    await shopper.signIn(editor, '/account/security');
    const { recoveryCodes } = await setUpSecondFactor(page, editor.password);
    await page.context().clearCookies();
    await page.goto('/admin/orders');
    await continueAs(page, 'jo');
    await expect(page).toHaveURL(/sign-in\/code/);
    expect((await page.request.get('/account', { maxRedirects: 0 })).status()).toBe(307);
    await giveCode(page, recoveryCodes[0]);
    await expect(page).toHaveURL('/admin/orders');
  });

  test('someone with no password signs in again to close their account', async ({
    page,
    shop,
    addProvider,
  }) => {
    (await addProvider()).accounts.sam = { email: newEmail(), email_verified: true };
    await page.goto('/register');
    await continueAs(page, 'sam');
    await expect(page).toHaveURL('/account');
    await shop.inDatabase(() => pool()`update sessions set started_at = now() - interval '1 hour'`);
    await page.goto('/account/settings');
    await continueAs(page, 'sam');
    await page.getByText('I want to delete my account').click();
    await page.getByRole('button', { name: 'Delete my account' }).click();
    await expect(page.getByText('Your account has been deleted.')).toBeVisible();
  });

  test('each failure is explained, and signs nobody in', async ({ page, shop, shopper, addProvider }) => {
    const [provider, user, banned] = [await addProvider(), await shop.newUser(), newEmail()];
    provider.accounts.unverified = { email: user.email, email_verified: false };
    provider.accounts.banned = { email: banned, email_verified: true };
    await shop.inDatabase(() => addBan({ kind: 'email', value: banned, reason: '' }));
    await page.goto('/sign-in');
    await continueAs(page, 'unverified');
    await expect(shopper.alert).toContainText('has not verified your e-mail address');
    await continueAs(page, 'banned');
    await expect(shopper.alert).toContainText('We cannot accept this from you.');
    await continueAs(page, '', 'Deny');
    await expect(shopper.alert).toContainText('was cancelled');
    await page.goto('/sign-in/callback/openid-1?code=made-up&state=made-up');
    await expect(shopper.alert).toContainText('took too long');

    const headers = { 'x-forwarded-host': 'elsewhere.example' };
    const { location } = (
      await page.request.get('/sign-in/with/openid-1', { headers, maxRedirects: 0 })
    ).headers();
    expect(new URL(location).searchParams.get('redirect_uri')).toBe(`${shop.url}/sign-in/callback/openid-1`);
    await provider.stop();
    await page.getByRole('link', { name: 'Continue with Guild' }).click();
    await expect(shopper.alert).toContainText('We could not complete that');
    await shop.inDatabase(() => pool()`delete from bans where value = ${banned}`);
  });

  test('Microsoft’s preset trusts only xms_edov', async ({ page, shopper, addProvider }) => {
    const { accounts } = await addProvider('Microsoft', { claimsInIdToken: true });
    accounts.claimed = { email: newEmail(), email_verified: true };
    accounts.owned = { email: newEmail(), xms_edov: true };
    await page.goto('/sign-in');
    await continueAs(page, 'claimed');
    await expect(shopper.alert).toContainText('has not verified your e-mail address');
    await continueAs(page, 'owned');
    await expect(page.getByText(accounts.owned.email)).toBeVisible();
  });
});
