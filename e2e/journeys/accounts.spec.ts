import { randomUUID } from 'node:crypto';
import { expectAccessible } from '../support/accessibility';
import { expect, test, withAndWithoutJavaScript } from '../support/fixtures';

withAndWithoutJavaScript((javaScriptEnabled) => {
  test('a guest registers, verifies, and finds their order and basket; signing out hides both', async ({
    page,
    shop,
    shopper,
  }) => {
    const email = `${randomUUID()}@example.com`;
    const password = 'three plain words';
    await page.goto('/products/apron');
    await shopper.addToBasket();
    await shopper.checkOut(email);
    await page.goto('/products/bolster');
    await shopper.addToBasket();

    await page.goto('/sign-in?next=/account%3Ffrom=here');
    await page.getByRole('link', { name: 'Create an account' }).click();
    await page.getByLabel('Name').fill('Test Shopper');
    await page.getByLabel('E-mail').fill(email.toUpperCase());
    await page.getByLabel('Password').fill('short');
    await page.getByRole('button', { name: 'Create account' }).click();
    await expect(page.getByText('Use at least 10 characters.')).toBeVisible();
    if (javaScriptEnabled) await expectAccessible(page);
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: 'Create account' }).click();
    await expect(page.getByText('We have sent a message')).toContainText(email.toUpperCase());

    await page.goto(await shop.linkSentTo(email));
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: 'Confirm and sign in' }).click();
    await expect(page).toHaveURL('/account?from=here');
    await expect(page.getByRole('listitem', { name: /^Order/ })).toContainText('1 ×');
    if (javaScriptEnabled) await expectAccessible(page);

    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByText('You have signed out.')).toBeVisible();
    await page.goto('/basket');
    await expect(page.getByText('Your basket is empty')).toBeVisible();
    await shopper.signIn({ email, password }, '/basket');
    await expect(shopper.line('Bolster')).toBeVisible();
  });
});

test('a merge beyond the stock signs in, and says so', async ({ page, shop, shopper, anotherPerson }) => {
  const [user, board, phone] = [await shop.newUser(), await shop.stock('oak-board'), await anotherPerson()];
  await phone.signIn(user, board.url);
  for (const device of [phone, shopper]) {
    await device.page.goto(board.url);
    await device.page.getByLabel('Quantity').fill('3');
    await device.addToBasket();
  }
  await shopper.signIn(user);
  await expect(page.getByText('we have joined this basket')).toBeVisible();
  await expect(shopper.line('Oak board')).toContainText('only 5 left, and you asked for 6');
});

test(
  'resetting or changing a password signs the other device out',
  { tag: '@desktop' },
  async ({ page, shop, shopper, anotherPerson }) => {
    const [user, other] = [await shop.newUser(), await anotherPerson()];
    const expectSignedOut = async () => {
      await other.page.goto('/account');
      await expect(other.page).toHaveURL(/sign-in/);
    };
    await other.signIn(user);

    await page.goto('/reset-password');
    await page.getByLabel('E-mail').fill(user.email);
    await page.getByRole('button', { name: 'Send the link' }).click();
    await expect(page.getByText('If that address has an account')).toBeVisible();
    await page.goto(await shop.linkSentTo(user.email));
    await page.getByLabel('New password').fill('a second password');
    await page.getByRole('button', { name: 'Save and sign in' }).click();
    await expect(page).toHaveURL('/account');
    await expectSignedOut();

    await other.signIn({ ...user, password: 'a second password' });
    await page.getByRole('link', { name: 'Settings' }).click();
    await page.getByLabel('Current password').fill('a second password');
    await page.getByLabel('New password').fill('a third password');
    await page.getByRole('button', { name: 'Change password' }).click();
    await expect(page.getByText('Your password is changed')).toBeVisible();
    await expectSignedOut();

    expect((await (await page.request.get('/account/export')).json()).account.email).toBe(user.email);
    await page.getByText('I want to delete my account').click();
    await page.getByLabel('Your password', { exact: true }).fill('a third password');
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Delete my account' }).click();
    await expect(page.getByText('Your account has been deleted.')).toBeVisible();
    await shopper.enterCredentials({ ...user, password: 'a third password' });
    await expect(shopper.alert).toContainText('do not match an account');
  },
);

test('an address is kept from checkout, edited, and offered at the next', async ({ page, shop, shopper }) => {
  const user = await shop.newUser();
  await shopper.signIn(user, '/products/apron');
  await shopper.addToBasket();
  await shopper.checkOut(user.email);

  await page.goto('/account/addresses');
  await page.getByText('Edit', { exact: true }).click();
  await page.getByLabel('Town or city').first().fill('York');
  await page.getByRole('button', { name: 'Save changes' }).click();
  await expect(page.getByText('The address is saved.')).toBeVisible();
  await expectAccessible(page);

  await page.goto('/products/apron');
  await shopper.addToBasket();
  await page.getByRole('link', { name: 'Check out' }).click();
  await expect(page.getByLabel('Town or city')).toHaveValue('York');
  await expect(page.getByLabel('E-mail')).toHaveValue(user.email);
});

test('signing in never leads off the site', { tag: '@desktop' }, async ({ page, shop, shopper }) => {
  await shopper.signIn(await shop.newUser(), '//elsewhere.invalid');
  await expect(page).toHaveURL('/account');
});
