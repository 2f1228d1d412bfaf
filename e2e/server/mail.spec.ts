import { mkdirSync, writeFileSync } from 'node:fs';
import { db } from '@/db/client';
import { listOutbox, queueMail, recordMailError } from '@/db/repositories/mail/outbox';
import { probePort } from '@/infrastructure/free-port';
import { rawMail } from '@/testing/mail';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test('receive-mail asks to be tried later after any fault that is not the message’s', async ({
  shop,
  ownShop,
}) => {
  mkdirSync(ownShop.dataDir);
  writeFileSync(`${ownShop.dataDir}/file`, '');
  const faults = {
    'a database that is down': {
      DATABASE_URL: `postgres://shop:hush@127.0.0.1:${await probePort(0, '127.0.0.1')}/shop`,
    },
    'a database that takes no writes': {
      DATABASE_URL: `${shop.databaseUrl}?default_transaction_read_only=on`,
    },
    'a mistyped setting': { DATABASE_URL: 'localhost' },
    'a data folder that cannot be made': { DATA_DIR: `${ownShop.dataDir}/file/data` },
  };
  for (const [fault, env] of Object.entries(faults)) {
    const { code, stdout } = await ownShop.run(['receive-mail', '--json'], env, rawMail());
    expect([code, JSON.parse(stdout).error.code], fault).toEqual([75, 'unavailable']);
  }
});

test('receive-mail refuses for good a message that could never be filed', async ({ shop }) => {
  const { code, stdout } = await shop.run(['receive-mail', '--json'], {}, rawMail({ From: undefined }));
  expect([code, JSON.parse(stdout).error.code]).toEqual([1, 'invalid']);
});

test('the outbox shows why mail failed, and tries one message or all of them again', async ({
  shop,
  page,
  shopper,
}) => {
  await shopper.signIn(await shop.newUser('administrator'));
  await shop.inDatabase(async () => {
    await queueMail(
      db(),
      ...['First refusal', 'Second refusal'].map((subject) => ({
        to: 'sam@example.com',
        subject,
        blocks: [],
      })),
    );
    for (const { id } of (await listOutbox(1, 2)).items)
      await recordMailError(id, '550 No such user', { isFinal: true });
  });
  const row = (name: string) => page.getByRole('row', { name });
  await page.goto('/admin/outbox');
  await expect(row('First refusal')).toContainText(/Failed.*550 No such user/);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'First refusal' }).click();
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(row('First refusal')).toContainText('Waiting');
  await expect(row('Second refusal')).toContainText('Failed');
  await page.getByRole('button', { name: 'Try all failed mail again' }).click();
  await expect(row('Second refusal')).toContainText('Waiting');
});
