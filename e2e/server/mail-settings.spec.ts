import { rawMail } from '@/testing/mail';
import { lacksDovecot, MAILBOX_PASSWORD, openMailbox, startDovecot } from '@/testing/real-parts/dovecot';
import { Scratch } from '@/testing/real-parts/programs';
import { SMTP_PASSWORD, startSmtp } from '@/testing/smtp';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const PATIENTLY = { timeout: 30_000 };

test('an owner connects mail in the admin, and answers a collected message with a file', async ({
  ownShop,
  page,
  shopper,
}) => {
  test.skip(lacksDovecot(), 'Dovecot is not installed.');
  test.slow();
  const [scratch, smtp] = [new Scratch(), await startSmtp()];
  try {
    const dovecot = await startDovecot(scratch);
    const { username, client } = await openMailbox(dovecot.port);
    await client.append('INBOX', rawMail());
    await client.append('INBOX', rawMail({ From: undefined }));
    await client.logout();
    Object.assign(ownShop.env, { WORKERS: '2', NODE_EXTRA_CA_CERTS: dovecot.authority });
    await ownShop.start();
    const url = `${ownShop.url}/admin/settings/mail`;
    await page.goto(url);
    await shopper.enterCredentials(await ownShop.newUser('administrator'));
    const card = (name: string) => page.locator('section', { has: page.getByRole('heading', { name }) });
    const [sending, collecting] = [card('Sending mail'), card('Collecting mail')];
    await expect(sending).toContainText('Not connected');
    await page.goto(url);

    await collecting.getByLabel('Server').fill('localhost');
    await collecting.getByLabel('Port').fill(String(dovecot.tlsPort));
    await collecting.getByLabel('User name').fill(username);
    await collecting.getByLabel('Password').fill(MAILBOX_PASSWORD);
    await collecting.getByLabel('Start with').selectOption('7');
    await collecting.getByRole('button', { name: 'Test the connection' }).click();
    await expect(collecting.getByRole('status')).toContainText('the folder has 2 messages');
    await collecting.getByRole('button', { name: 'Save' }).click();
    await expect(collecting.getByRole('status')).toHaveText('Saved.');
    await expect(async () => {
      await page.reload();
      await expect(collecting).toContainText('collected 1 message', { timeout: 1_000 });
    }).toPass(PATIENTLY);
    await expect(collecting).toContainText('address in its From header');

    await sending.getByLabel('Provider').selectOption('iCloud');
    await expect(sending.getByLabel('Server')).toHaveValue('smtp.mail.me.com');
    await expect(sending.getByLabel('Encryption')).toHaveValue('starttls');
    await sending.getByLabel('Server').fill('127.0.0.1');
    await sending.getByLabel('Port').fill(String(smtp.port));
    await sending.getByLabel('Encryption').selectOption('none');
    await sending.getByLabel('User name').fill('shop');
    await sending.getByLabel('Password').fill('wrong');
    await sending.getByLabel('Send from').fill('hello@shop.example');
    await sending.getByRole('button', { name: 'Send a test message' }).click();
    await expect(sending.getByRole('alert')).toContainText('535 Bad password');
    await expectAccessible(page);
    await sending.getByLabel('Password').fill(SMTP_PASSWORD);
    await sending.getByRole('button', { name: 'Send a test message' }).click();
    await expect(sending.getByRole('status')).toContainText('250 Queued as 42');
    await sending.getByRole('button', { name: 'Save' }).click();
    await expect(sending.getByRole('status')).toContainText('Saved.');
    await expect(sending.getByLabel('Password')).toHaveValue('');
    await expect
      .poll(() => smtp.mail.map(({ subject }) => subject).join(), PATIENTLY)
      .toContain('We have your message');
    expect(await (await page.request.get(url)).text()).not.toMatch(/p@ss|open-sesame|sealedPassword/);

    await page.goto(`${ownShop.url}/admin/help-desk`);
    await page.getByRole('link', { name: 'Round cushions' }).click();
    await page.getByLabel('Reply').fill('Here is a drawing.');
    const file = { name: 'drawing.txt', mimeType: 'text/plain', buffer: Buffer.from('O') };
    await page.getByLabel('Photos or files').setInputFiles(file);
    await page.getByRole('button', { name: 'Send reply' }).click();
    await expect(page.getByRole('link', { name: 'drawing.txt' })).toBeVisible();
    await expect.poll(() => smtp.mail.at(-1)?.attachments[0]?.filename, PATIENTLY).toBe('drawing.txt');

    await ownShop.stop();
    ownShop.env.SMTP_URL = `smtp://shop:${encodeURIComponent(SMTP_PASSWORD)}@127.0.0.1:${smtp.port}`;
    await ownShop.start();
    await page.goto(url);
    await expect(sending).toContainText('Set on the server');
    await sending.getByRole('button', { name: 'Send a test message' }).click();
    await expect(sending.getByRole('status')).toContainText('250 Queued as 42');
  } finally {
    await Promise.all([scratch.destroy(), smtp.stop()]);
  }
});
