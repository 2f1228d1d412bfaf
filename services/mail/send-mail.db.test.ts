import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test } from 'vitest';
import { db, pool } from '@/db/client';
import { findMail, queueMail, retryFailedMail } from '@/db/repositories/mail/outbox';
import { sendMail } from './send-mail';

/** A server with no STARTTLS, which refuses one step with one code. */
async function startMailServer(refusal?: { step: string; code: number }) {
  const answer = (step: string) =>
    step === refusal?.step ? Object.assign(new Error('Not here'), { responseCode: refusal.code }) : undefined;
  const passwords: string[] = [];
  const server = new SMTPServer({
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onAuth: ({ password }, _session, done) => {
      passwords.push(password);
      done(answer('password'), { user: 'shop' });
    },
    onMailFrom: (_address, _session, done) => done(answer('sender')),
    onRcptTo: (_address, _session, done) => done(answer('recipient')),
    onData: (stream, _session, done) => stream.resume().on('end', () => done(answer('message'))),
  });
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  onTestFinished(() => new Promise<void>((resolve) => server.close(resolve)));
  return { url: `smtp://shop:hush@127.0.0.1:${listener.address().port}`, passwords };
}

const queue = () => queueMail(db(), { to: 'shopper@example.com', subject: 'Hello', blocks: [] });

test('where encryption is required and not offered, the password is never sent', async () => {
  const { url, passwords } = await startMailServer();
  await queue();
  await sendMail(1, `${url}?requireTLS=true`);
  expect(passwords).toEqual([]);
  expect(await findMail(1)).toMatchObject({
    error: expect.stringContaining('offers no encryption'),
    failedAt: expect.any(Date),
  });
});

test('a server on loopback is given the password without encryption', async () => {
  const { url, passwords } = await startMailServer();
  await queue();
  await sendMail(1, url);
  expect([passwords, await findMail(1)]).toEqual([['hush'], undefined]);
});

test.each([
  ['password', 535],
  ['sender', 553],
  ['recipient', 550],
  ['message', 554],
])('a refusal of the %s with %i fails at once', async (step, code) => {
  const { url } = await startMailServer({ step, code });
  await queue();
  await sendMail(1, url);
  expect(await findMail(1)).toMatchObject({
    error: expect.stringContaining(`${code} Not here`),
    failedAt: expect.any(Date),
  });
});

test('a 4xx answer is thrown for another try, and fails only on the last', async () => {
  const { url } = await startMailServer({ step: 'recipient', code: 451 });
  await queue();
  await expect(sendMail(1, url)).rejects.toThrow('451');
  expect(await findMail(1)).toMatchObject({ failedAt: null });
  await expect(sendMail(1, url, { isLastTry: true })).rejects.toThrow('451');
  expect(await findMail(1)).toMatchObject({ failedAt: expect.any(Date) });
});

test('trying again queues each failed message once, and no other', async () => {
  const { url } = await startMailServer({ step: 'recipient', code: 550 });
  for (let count = 0; count < 3; count++) await queue();
  for (const id of [1, 2]) await sendMail(id, url);
  await pool()`delete from graphile_worker._private_jobs`;
  const queued = async () =>
    (await pool()`select payload from graphile_worker._private_jobs order by id`).map(
      ({ payload }) => payload.id,
    );

  await retryFailedMail(2);
  await retryFailedMail(2);
  expect(await queued()).toEqual([2]);
  await retryFailedMail();
  expect(await queued()).toEqual([2, 1]);
  expect(await findMail(1)).toMatchObject({ error: null, failedAt: null });
});
