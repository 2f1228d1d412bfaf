import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { db, pool } from '@/db/client';
import { findSavedMailServer } from '@/db/repositories/mail/mail-server';
import { findMail, queueMail } from '@/db/repositories/mail/outbox';
import { permissions } from '@/domain/access/permissions';
import { accepted } from '@/testing/samples';
import { SMTP_PASSWORD, startSmtp } from '@/testing/smtp';
import { newKeyActor, signedIn } from '@/testing/staff';
import { backUp } from '../backup/back-up';
import { checkBackup, restore } from '../backup/restore';
import { startWorker } from '../maintenance/worker';
import { getChecklist } from '../settings/get-checklist';
import { canSendMail } from './find-sender';
import { sendMail } from './send-mail';
import { removeMailServer, saveMailServer, sendTestMail } from './set-mail-server';

let smtp, admin, typed;

beforeEach(async () => {
  [smtp, admin] = [await startSmtp(), await signedIn('administrator')];
  typed = {
    host: '127.0.0.1',
    port: smtp.port,
    security: 'none',
    username: 'shop',
    password: SMTP_PASSWORD,
    fromAddress: 'hello@shop.example',
  };
  return smtp.stop;
});

const queue = (subject: string) => queueMail(db(), { to: 'sam@example.com', subject, blocks: [] });
const subjects = () => smtp.mail.map(({ subject }) => subject).sort();
const mailStep = async () => (await getChecklist()).find(({ name }) => name === 'Mail').needed;

test('a running shop sends its waiting mail once a server is saved, and waits again once it is removed', async () => {
  await queue('New');
  await queue('Retrying');
  await pool()`update graphile_worker._private_jobs set run_at = now() + interval '1 day' where payload ->> 'id' = '2'`;
  const worker = await startWorker();
  try {
    expect(await mailStep()).toContain('Connect a mail server');

    accepted(await saveMailServer(admin, typed));
    await expect.poll(subjects, { timeout: 30_000 }).toEqual(['New', 'Retrying']);
    expect([smtp.mail[0].from.value[0].address, await mailStep()]).toEqual(['hello@shop.example', undefined]);

    accepted(await removeMailServer(admin));
    await queue('Later');
    await sleep(500);
    expect(await findMail(3)).toMatchObject({ error: null });
    accepted(await saveMailServer(admin, typed));
    await expect.poll(subjects, { timeout: 30_000 }).toEqual(['Later', 'New', 'Retrying']);
  } finally {
    await worker.stop();
  }
}, 90_000);

test('a test message gives the server’s answer, and saves nothing', async () => {
  expect(accepted(await sendTestMail(admin, 'me@example.com', typed))).toBe('250 Queued as 42');
  expect([subjects(), await canSendMail()]).toEqual([['A test message'], false]);
});

test.each([
  [{ password: 'wrong' }, /refused the user name or password.*535 Bad password/],
  [{ fromAddress: 'nobody@example.com' }, /will not send from that address.*550 Unknown here/],
  [{ security: 'starttls' }, /offers no encryption/],
  [{ security: 'tls' }, /does not start with SSL\/TLS/],
])('a test with %j says what is wrong', async (change, reason) => {
  const { problem } = await sendTestMail(admin, 'me@example.com', { ...typed, ...change });
  expect(problem.detail).toMatch(reason);
  if (change.security) expect(smtp.passwords).toEqual([]);
});

test('a server that refuses the password is not saved', async () => {
  const { problem } = await saveMailServer(admin, { ...typed, password: 'wrong' });
  expect([problem.detail, await findSavedMailServer()]).toEqual([expect.stringContaining('535'), undefined]);
});

test('the saved password is kept for the same account, and goes to no other', async () => {
  accepted(await saveMailServer(admin, typed));
  const kept = { ...typed, password: '' };
  accepted(await saveMailServer(admin, { ...kept, fromAddress: 'orders@shop.example' }));
  const other = await startSmtp();
  onTestFinished(other.stop);
  for (const change of [
    { host: 'localhost' },
    { port: other.port },
    { security: 'tls' },
    { username: 'x' },
  ]) {
    expect((await saveMailServer(admin, { ...kept, ...change })).problem.field).toBe('password');
    expect((await sendTestMail(admin, 'me@example.com', { ...kept, ...change })).problem.field).toBe(
      'password',
    );
  }
  expect([smtp.passwords, other.passwords]).toEqual([[SMTP_PASSWORD, SMTP_PASSWORD], []]);
});

test('the change is logged, and the password is stored nowhere in the clear', async () => {
  accepted(await saveMailServer(admin, typed));
  const log = await pool()`select summary from change_log where area = 'settings' and user_id = ${admin.id}`;
  expect([...log]).toEqual([{ summary: `Set the mail server to 127.0.0.1, port ${smtp.port}` }]);
  expect(JSON.stringify(await findSavedMailServer())).not.toContain('p@ss');
});

test('a password that another secret sealed leaves mail waiting, and is asked for again', async () => {
  accepted(await saveMailServer(admin, typed));
  vi.stubEnv('AUTH_SECRET', 'another secret');
  expect(await canSendMail()).toBe(false);
  expect((await saveMailServer(admin, { ...typed, password: '' })).problem.detail).toContain(
    'Enter it again',
  );
});

test('the saved server still works after a restore into a shop with another secret', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'bespoke-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, 'shop.tar.gz');
  vi.stubEnv('DATA_DIR', path.join(folder, 'first'));
  accepted(await saveMailServer(admin, typed));
  await backUp(file);
  vi.stubEnv('DATA_DIR', path.join(folder, 'second'));
  expect(await canSendMail()).toBe(false);
  await restore(file, await checkBackup(file));
  expect(accepted(await sendTestMail(admin, 'me@example.com'))).toBe('250 Queued as 42');
});

test('SMTP_URL and MAIL_FROM win', async () => {
  accepted(await saveMailServer(admin, typed));
  const other = await startSmtp();
  onTestFinished(other.stop);
  await queue('First');
  await queue('Second');
  vi.stubEnv('MAIL_FROM', 'fixed@shop.example');
  await sendMail(1);
  vi.stubEnv('SMTP_URL', `smtp://127.0.0.1:${other.port}`);
  await sendMail(2);
  const seen = ({ mail }) => mail.map(({ subject, from }) => [subject, from.value[0].address]);
  expect([seen(smtp), seen(other)]).toEqual([
    [['First', 'fixed@shop.example']],
    [['Second', 'fixed@shop.example']],
  ]);
  expect((await saveMailServer(admin, typed)).problem.code).toBe('conflict');
});

test('every named permission together is not enough', async () => {
  const actor = await newKeyActor(permissions);
  const results = [
    await saveMailServer(actor, typed),
    await sendTestMail(actor, 'me@example.com', typed),
    await removeMailServer(actor),
  ];
  expect(results.map(({ problem }) => problem.code)).toEqual(['forbidden', 'forbidden', 'forbidden']);
});
