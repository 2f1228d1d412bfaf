import { startReceiver } from '@/testing/receiver';
import { checkout } from '@/testing/samples';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test(
  'an owner adds a webhook and tests it, and an order’s event survives a crash',
  { tag: '@desktop' },
  async ({ page, ownShop }) => {
    test.slow();
    const receiver = await startReceiver();
    ownShop.env.WEBHOOK_ALLOWED_ADDRESSES = '127.0.0.1';
    await ownShop.start();
    await page.goto(`${ownShop.url}/admin/webhooks`);
    const { email, password } = await ownShop.newUser('administrator');
    await page.getByLabel('E-mail').fill(email);
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: 'Sign in' }).click();

    await page.getByText('Add a webhook', { exact: true }).click();
    await page.getByRole('textbox', { name: 'Address' }).fill(receiver.url);
    await page.getByRole('textbox', { name: 'Name' }).fill('Accounts');
    await page.getByRole('button', { name: 'Add the webhook' }).click();
    await expect(page.getByText('Choose at least one event.')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('checkbox', { name: 'order.placed' }).check();
    await page.getByRole('button', { name: 'Add the webhook' }).click();
    const secret = await page.getByRole('textbox', { name: 'Its secret' }).inputValue();

    receiver.answer = (response) => response.writeHead(503).end('Back <b>soon</b>');
    await page.getByRole('link', { name: 'Accounts' }).click();
    await page.getByRole('button', { name: 'Send a test' }).click();
    await expect(page.getByText('Back <b>soon</b>').first()).toBeVisible();
    receiver.answer = (response) => response.end();
    await page.getByRole('button', { name: 'Send again' }).click();
    await expect(page.getByText('Delivered', { exact: true })).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Accounts' }).click();
    await page.getByRole('button', { name: 'Pause' }).click();
    await page.getByRole('button', { name: 'Resume' }).click();
    await expect(page.getByRole('button', { name: 'Pause' })).toBeVisible();
    await expectAccessible(page);

    receiver.answer = () => undefined;
    await page.request.post(`${ownShop.url}/api/v1/basket/lines`, { data: { product: 'apron' } });
    const placed = await page.request.post(`${ownShop.url}/api/v1/checkout`, { data: checkout });
    const { number } = await placed.json();
    const orders = () => receiver.messages(secret).filter(({ type }) => type === 'order.placed');
    await expect.poll(orders).toMatchObject([{ data: { number } }]);
    await ownShop.stop('SIGKILL');
    receiver.answer = (response) => response.end();
    await ownShop.start();
    await expect.poll(orders, { timeout: 60_000 }).toEqual([orders()[0], orders()[0]]);

    await page.reload();
    page.once('dialog', (dialog) => dialog.accept());
    await page.getByRole('button', { name: 'Delete the webhook' }).click();
    await expect(page.getByText('There are no webhooks yet.')).toBeVisible();
    receiver.close();
  },
);
