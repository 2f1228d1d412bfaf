import { once } from 'node:events';
import { createServer } from 'node:net';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { db, pool } from '@/db/client';
import { findMailbox } from '@/db/repositories/help-desk/mailbox';
import { listUnfiled } from '@/db/repositories/help-desk/mailbox-queue';
import { listOutbox, queueMail } from '@/db/repositories/mail/outbox';
import { eraseGuest } from '@/db/repositories/privacy/erase-customer';
import { permissions } from '@/domain/access/permissions';
import { DAY_MS } from '@/domain/help-desk/mailbox';
import { limits } from '@/domain/shared/limits';
import { mimePart, multipart, rawMail } from '@/testing/mail';
import { lacksDovecot, MAILBOX_PASSWORD, openMailbox, startDovecot } from '@/testing/real-parts/dovecot';
import { Scratch } from '@/testing/real-parts/programs';
import { accepted } from '@/testing/samples';
import { startSmtp } from '@/testing/smtp';
import { newKeyActor, signedIn } from '@/testing/staff';
import { sendMail } from '../mail/send-mail';
import { startWorker } from '../maintenance/worker';
import { collectMail } from './collect-mail';
import { receiveMail } from './receive-mail';
import { removeMailbox, saveMailbox, testMailbox } from './set-mailbox';

const FOLDER = 'Questions é';
const daysAgo = (days: number) => new Date(Date.now() - days * DAY_MS);
const about = (Subject: string, headers = {}) => rawMail({ Subject, ...headers });
const filed = async () =>
  (await pool()`select subject from ticket_messages join tickets on tickets.id = ticket_id order by 1`).map(
    ({ subject }) => subject,
  );

async function collect() {
  await pool()`update mailbox set next_check_at = now()`;
  await collectMail();
}

/** Makes a table refuse some writes, until the function that this gives is called. */
async function breakWrites(event: string, table: string, condition = 'true') {
  await pool().unsafe(`
    create function refuse() returns trigger language plpgsql as $$ begin raise 'The disk is full'; end $$;
    create trigger refuse before ${event} on ${table} for each row when (${condition}) execute function refuse()`);
  return () => pool()`drop function refuse cascade`;
}

describe.skipIf(lacksDovecot())('with Dovecot', () => {
  let dovecot, client, admin, typed;
  const arrive = (raw: string | Buffer, date?: Date) => client.append(FOLDER, raw, [], date);
  const connect = async (change = {}) => accepted(await saveMailbox(admin, { ...typed, ...change }));

  beforeAll(async () => {
    const scratch = new Scratch();
    dovecot = await startDovecot(scratch);
    return () => scratch.destroy();
  });

  beforeEach(async () => {
    const mailbox = await openMailbox(dovecot.port);
    [client, admin] = [mailbox.client, await signedIn('administrator')];
    await client.mailboxCreate(FOLDER);
    const account = { host: '127.0.0.1', port: dovecot.port, security: 'none', username: mailbox.username };
    typed = { ...account, password: MAILBOX_PASSWORD, folder: FOLDER, backlogDays: 0 };
    return () => client.logout();
  });

  test('new mail is filed and acknowledged once, and the mailbox is left as it was', async () => {
    await arrive(about('Before'));
    await connect();
    await arrive(about('After'));
    await collect();
    await collect();
    expect([await filed(), (await listOutbox(1, 9)).total]).toEqual([['After'], 1]);
    expect(await findMailbox()).toMatchObject({ checkedAt: expect.any(Date), problem: null, filed: 1 });
    expect(await client.status(FOLDER, { messages: true, unseen: true })).toMatchObject({
      messages: 2,
      unseen: 2,
    });
  });

  test('a backlog goes back only as far as was asked, and is not acknowledged', async () => {
    for (const days of [900, 8, 6]) await arrive(about(`${days} days`), daysAgo(days));
    await connect({ backlogDays: 7 });
    await arrive(about('Moved here from an archive'), daysAgo(400));
    await collect();
    expect([await filed(), (await listOutbox(1, 9)).total]).toEqual([['6 days'], 0]);
  });

  test('saving the same folder again loses no mail that arrived meanwhile', async () => {
    await connect();
    await arrive(about('Meanwhile'));
    await connect({ password: '' });
    await collectMail();
    expect(await filed()).toEqual(['Meanwhile']);
  });

  test('after UIDVALIDITY changes, nothing old, filed or erased is filed, and nothing new is missed', async () => {
    await connect();
    const old = about('Old', { Date: daysAgo(900).toUTCString() });
    const seen = [
      about('Filed'),
      about('No id', { 'Message-ID': undefined }),
      about('Erased', { From: 'al@example.com' }),
    ];
    for (const raw of seen) await arrive(raw);
    await collect();
    accepted(await eraseGuest('al@example.com'));
    const before = await findMailbox();

    await client.mailboxDelete(FOLDER);
    await client.mailboxCreate(FOLDER);
    for (const raw of [about('New'), old, ...seen]) await arrive(raw);
    await collect();
    expect((await findMailbox()).uidValidity).not.toBe(before.uidValidity);
    expect(await filed()).toEqual(['Filed', 'New', 'No id']);
  });

  test('a message that was also piped in is filed once, even with no id and other line endings', async () => {
    await connect();
    const parts = multipart(
      'mixed',
      mimePart('text/plain', 'Hello'),
      mimePart('text/csv\r\nContent-Disposition: attachment', 'a\r\nb'),
    );
    const noId = `From: sam@example.com\r\nSubject: No\r\n id\r\n${parts}\r\n`;
    for (const raw of [about('With id'), noId]) {
      accepted(await receiveMail(Buffer.from(raw.replaceAll('\r\n', '\n'))));
      await arrive(`Received: by mail.example.com\r\n${raw}`);
    }
    await collect();
    expect(await filed()).toEqual(['No id', 'With id']);
  });

  test('collectors that overlap file each message once', async () => {
    await connect();
    const subjects = [...'abcdefghijkl'];
    for (const subject of subjects) await arrive(about(subject, { 'Message-ID': undefined }));
    await Promise.all([0, 10, 20, 40].map((ms) => new Promise((go) => setTimeout(go, ms)).then(collect)));
    expect([await filed(), (await findMailbox()).filed]).toEqual([subjects, 12]);
  });

  test('a collector that fails just after filing does not file again', async () => {
    await connect();
    await arrive(about('Once'));
    const mend = await breakWrites('delete', 'mailbox_queue');
    await collect();
    await mend();
    expect(await listUnfiled()).toHaveLength(1);
    await pool()`update mailbox_queue set next_try_at = now()`;
    await collect();
    expect([await filed(), await listUnfiled()]).toEqual([['Once'], []]);
  });

  test('bad, oversized and failing messages are listed, hold up no others, and are retried if that may help', async () => {
    await connect();
    await arrive(about('No sender', { From: undefined }));
    await arrive(rawMail({}, `${'x'.repeat(1022)}\r\n`.repeat(limits.mailBytes / 1024)));
    await arrive(about('Unlucky'));
    await arrive(about('Good'));
    const mend = await breakWrites('insert', 'tickets', `new.subject = 'Unlucky'`);
    await collect();
    const problems = (await listUnfiled()).sort((a, b) => a.uid - b.uid);
    expect(await filed()).toEqual(['Good']);
    expect(problems).toMatchObject([
      { problem: expect.stringContaining('From header'), nextTryAt: null },
      { problem: 'The message is larger than 40 MB.', nextTryAt: null },
      { problem: 'The disk is full', nextTryAt: expect.any(Date) },
    ]);
    await mend();
    await pool()`update mailbox_queue set next_try_at = now() where next_try_at is not null`;
    await collect();
    expect(await filed()).toEqual(['Good', 'Unlucky']);
  }, 60_000);

  test('the shop’s own notices, and bounces of them, are kept from the help desk', async () => {
    await connect();
    const smtp = await startSmtp();
    onTestFinished(smtp.stop);
    const action = { label: 'Reset', path: '/reset-password?token=secret' };
    await queueMail(db(), { to: 'owner@example.com', subject: 'Reset', blocks: [], action });
    await sendMail(1, `smtp://127.0.0.1:${smtp.port}`);
    await arrive(smtp.raw[0]);
    await arrive(rawMail({ From: 'mailer-daemon@example.com' }, `Undelivered:\r\n\r\n${smtp.raw[0]}`));
    await arrive(rawMail({ Subject: 'A person’s question' }, `About this:\r\n\r\n${smtp.raw[0]}`));
    await collect();
    expect(await filed()).toEqual(['A person’s question']);
  });

  test('a test says what is wrong, and a mailbox that fails it is not saved', async () => {
    const cases = [
      [{ password: 'wrong' }, 'refused the user name or password'],
      [{ folder: 'Missing' }, 'no folder of that name'],
      [{ security: 'tls' }, 'does not start with SSL/TLS'],
      [{ security: 'starttls' }, 'certificate cannot be trusted'],
      [{ security: 'tls', port: dovecot.tlsPort }, 'certificate cannot be trusted'],
    ];
    for (const [change, reason] of cases)
      expect((await saveMailbox(admin, { ...typed, ...change })).problem.detail).toContain(reason);
    expect(await findMailbox()).toBeUndefined();
  }, 60_000);

  test('a failed check is recorded', async () => {
    await connect();
    await client.mailboxDelete(FOLDER);
    await collect();
    expect((await findMailbox()).problem).toContain('no folder of that name');
  });

  test('only an administrator changes it, the password goes to no other server, and changes are logged', async () => {
    const actor = await newKeyActor(permissions);
    for (const act of [testMailbox, saveMailbox, removeMailbox])
      expect((await act(actor, typed)).problem.code).toBe('forbidden');
    await connect();
    expect((await testMailbox(admin, { ...typed, host: 'localhost', password: '' })).problem.field).toBe(
      'password',
    );
    accepted(await removeMailbox(admin));
    expect([...(await pool()`select summary from change_log where area = 'settings' order by id`)]).toEqual([
      { summary: `Set the help desk’s mailbox to ${FOLDER} at 127.0.0.1` },
      { summary: 'Disconnected the help desk’s mailbox at 127.0.0.1' },
    ]);
  });

  test('while a mailbox hangs, mail still goes and the shop can still stop', async () => {
    await connect();
    const [smtp, silent] = [await startSmtp(), createServer().listen(0, '127.0.0.1')];
    onTestFinished(() => Promise.all([smtp.stop(), silent.close()]));
    await once(silent, 'listening');
    await pool()`update mailbox set port = ${silent.address().port}`;
    vi.stubEnv('SMTP_URL', `smtp://127.0.0.1:${smtp.port}`);
    const worker = await startWorker();
    try {
      const [socket] = await once(silent, 'connection');
      socket
        .on('error', () => undefined)
        .resume()
        .write('* OK Ready\r\n');
      await queueMail(db(), { to: 'sam@example.com', subject: 'Hello', blocks: [] });
      await expect.poll(() => smtp.mail, { timeout: 20_000 }).toHaveLength(1);
    } finally {
      await worker.stop();
    }
    expect(await findMailbox()).toMatchObject({ checkedAt: null, problem: null });
  }, 45_000);
});
