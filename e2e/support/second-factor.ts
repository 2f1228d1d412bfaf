import { expect, type Page } from '@playwright/test';
import { appCode } from '@/testing/sign-in';

/** Sets up a second factor on the Security page, which must be open. `meanwhile` runs while the key is shown. */
export async function setUpSecondFactor(
  page: Page,
  password: string,
  meanwhile?: (key: string) => Promise<void>,
) {
  await page.getByLabel('Your password').fill(password);
  await page.getByRole('button', { name: 'Set it up' }).click();
  const key = await page.locator('code').innerText();
  await meanwhile?.(key);
  await page.getByLabel('Code', { exact: true }).fill(appCode(key));
  await page.getByRole('button', { name: 'Turn it on' }).click();
  const codes = page.getByRole('list', { name: 'Recovery codes' }).getByRole('listitem');
  await expect(codes).toHaveCount(10);
  return { key, recoveryCodes: await codes.allInnerTexts() };
}

export async function giveCode(page: Page, code: string) {
  await page.getByLabel('Code', { exact: true }).fill(code);
  await page.getByRole('button', { name: 'Sign in' }).click();
}
