import { expect, type Locator, type Page } from '@playwright/test';
import { address, checkout } from '@/testing/samples';
import { ready } from './watch-page';

/** The things a shopper does, in the words on the screen. */
export class Shopper {
  constructor(readonly page: Page) {}

  get price() {
    return this.page.getByRole('status', { name: 'Price' });
  }

  /** The page's own alerts, without the one that Next uses to announce navigation. */
  get alert() {
    return this.page.getByRole('main').getByRole('alert');
  }

  /** Fills in the sign-in page, which must be open. */
  async enterCredentials({ email, password }: { email: string; password: string }) {
    await this.page.getByLabel('E-mail').fill(email);
    await this.page.getByLabel('Password').fill(password);
    await this.page.getByRole('button', { name: 'Sign in' }).click();
  }

  async signIn(user: { email: string; password: string }, then = '/account') {
    await this.page.goto(`/sign-in?next=${encodeURIComponent(then)}`);
    await this.enterCredentials(user);
    await expect(this.page).not.toHaveURL(/sign-in/);
    await ready(this.page);
  }

  async saveBasket(name: string) {
    await this.page.getByRole('textbox', { name: 'Name', exact: true }).fill(name);
    await this.page.getByRole('button', { name: 'Save this basket' }).click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(name);
  }

  async openSection(name: string) {
    await this.page.locator('summary', { hasText: name }).filter({ visible: true }).click();
  }

  async addToBasket() {
    await this.page.getByRole('button', { name: 'Add to basket' }).click();
    await expect(this.page.getByRole('heading', { name: 'Your basket', exact: true })).toBeVisible();
  }

  line(name: string) {
    return this.page.getByRole('listitem', { name });
  }

  /** The row of a line that shows one option. */
  option(line: Locator, label: string) {
    return line
      .locator('> div > details > summary')
      .filter({ has: this.page.getByText(label, { exact: true }).and(this.page.locator(':first-child')) });
  }

  /** Opens an option's editor if it is closed, lets `fill` work in it, and saves. */
  async change(line: Locator, label: string, fill: (editor: Locator) => Promise<unknown>) {
    const editor = this.option(line, label).locator('..');
    if ((await editor.getAttribute('open')) === null) await this.option(line, label).click();
    await fill(editor);
    await editor.getByRole('button', { name: 'Save', exact: true }).click();
  }

  /** Waits until the server has answered every edit. */
  async saved() {
    await expect(this.page.getByText('Saving', { exact: true })).toBeHidden();
  }

  async fillCheckout(email: string = checkout.email) {
    await this.page.getByLabel('E-mail').fill(email);
    await this.page.getByLabel('Full name').fill(address.name);
    await this.page.getByLabel('Address', { exact: true }).fill(address.line1);
    await this.page.getByLabel('Town or city').fill(address.city);
    await this.page.getByLabel('Postcode').fill(address.postcode);
  }

  async placeOrder() {
    await this.page.getByRole('button', { name: 'Place order' }).click();
  }

  async checkOut(email?: string) {
    await this.page.getByRole('link', { name: 'Check out' }).click();
    await this.fillCheckout(email);
    const consents = this.page.getByRole('checkbox', { name: /accept the terms|right to cancel/ });
    for (const box of await consents.all()) await box.check();
    await this.placeOrder();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(/^Order \d+$/);
  }
}
