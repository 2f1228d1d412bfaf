import { once } from 'node:events';
import { simpleParser, type ParsedMail } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { listOutbox, queueMail } from '@/db/repositories/mail/outbox';
import { releaseAbandonedJobs } from '@/db/repositories/maintenance/prune';
import { transact } from '@/db/transaction';
import { fail } from '@/domain/shared/result';
import { getFile } from '@/infrastructure/files/storage';
import { rawMail } from '@/testing/mail';
import { sidewaysPhoto } from '@/testing/photos';
import { accepted } from '@/testing/samples';
import { newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { receiveMail } from '../help-desk/receive-mail';
import { importCatalogue } from '../imports/import-catalogue';
import { saveUpload } from '../uploads/save-upload';
import { uploadKey } from '../uploads/upload-files';
import { startWorker } from './worker';

const PATIENTLY = { timeout: 30_000 };
const waiting = async () => (await listOutbox(1, 10)).items;

async function startMailServer() {
  const mailbox = { received: [] as ParsedMail[], full: false };
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: (_address, _session, done) =>
      done(mailbox.full ? Object.assign(new Error('Mailbox full'), { responseCode: 452 }) : undefined),
    onData: (stream, _session, done) =>
      simpleParser(stream).then((mail) => done(void mailbox.received.push(mail))),
  });
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  vi.stubEnv('SMTP_URL', `smtp://127.0.0.1:${listener.address().port}`);
  onTestFinished(() => new Promise<void>((resolve) => server.close(resolve)));
  return mailbox;
}

async function whileWorking(check: () => Promise<unknown>) {
  const worker = await startWorker();
  await check().finally(() => worker.stop());
}

async function orderCushion() {
  await stockSamples();
  const shopper = newShopper();
  await shopper.add('cushion', { monogram: '<b>Zoë</b>' });
  return shopper.order();
}

test('an order’s mail goes by SMTP with both parts, and users’ text stays text', async () => {
  vi.stubEnv('SITE_URL', 'https://shop.example');
  const mailbox = await startMailServer();
  await importCatalogue({ shop: { name: 'Shop\r\nBcc: stranger@example.com' }, products: [] });
  const { number, token } = await orderCushion();

  await whileWorking(() => expect.poll(waiting, PATIENTLY).toEqual([]));

  const [mail] = mailbox.received;
  expect(mail).toMatchObject({
    subject: `Your order ${number}`,
    to: { text: 'shopper@example.com' },
    from: { value: [{ address: 'shop@shop.example' }] },
  });
  expect(mail.headers.has('bcc')).toBe(false);
  expect(mail.text).toContain('Monogram: <b>Zoë</b>');
  expect(mail.text).toContain(`https://shop.example/orders/${number}?token=${token}`);
  expect(mail.html).toContain('Monogram: &lt;b&gt;Zoë&lt;/b&gt;');
});

test('an acknowledgement is marked as automatic, and an answer to it joins its ticket', async () => {
  const mailbox = await startMailServer();
  await receiveMail(Buffer.from(rawMail({ 'Message-ID': '<1@x>' })));
  await whileWorking(() => expect.poll(waiting, PATIENTLY).toEqual([]));

  const [{ headers, inReplyTo, messageId }] = mailbox.received;
  expect([headers.get('auto-submitted'), inReplyTo]).toEqual(['auto-replied', '<1@x>']);
  expect(accepted(await receiveMail(Buffer.from(rawMail({ 'In-Reply-To': messageId }))))).toEqual({
    ticket: 1,
    created: false,
  });
});

test('mail that the server cannot take yet waits with the reason, and goes on a later try', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const mailbox = await startMailServer();
  mailbox.full = true;
  await orderCushion();
  await whileWorking(async () => {
    await expect.poll(waiting, PATIENTLY).toMatchObject([{ error: expect.stringContaining('Mailbox full') }]);
    mailbox.full = false;
    await expect.poll(waiting, PATIENTLY).toEqual([]);
  });
  expect(mailbox.received).toHaveLength(1);
});

test('mail that a killed process had taken goes in the end', async () => {
  const mailbox = await startMailServer();
  await orderCushion();
  await pool()`update graphile_worker._private_jobs set locked_by = 'killed', locked_at = now() - interval '21 minutes'`;
  await releaseAbandonedJobs();
  await whileWorking(() => expect.poll(() => mailbox.received, PATIENTLY).toHaveLength(1));
});

test('mail from a transaction that is rolled back is never queued', async () => {
  await transact(async (tx) => {
    await queueMail(tx, { to: 'shopper@example.com', subject: 'Never', blocks: [] });
    return fail('invalid', 'Refused');
  });
  expect([await waiting(), [...(await pool()`select 1 from graphile_worker.jobs`)]]).toEqual([[], []]);
});

test('tidying prunes stale guest baskets and unused uploads, while mail waits for a mail server', async () => {
  vi.stubEnv('SMTP_URL', '');
  await stockSamples();
  const [stale, buyer, customer, recent] = [newShopper(), newShopper(), await newCustomer(), newShopper()];
  const upload = async (shopper) =>
    accepted(await saveUpload(shopper, new File([await sidewaysPhoto()], 'us.jpg'))).id;
  const photos = [await upload(stale), await upload(buyer), await upload(customer), await upload(customer)];
  for (const [index, shopper] of [stale, buyer, customer].entries())
    await shopper.add('photo-mug', { photo: photos[index] });
  await buyer.order();
  await pool()`update baskets set updated_at = now() - interval '91 days'`;
  await pool()`update uploads set created_at = now() - interval '91 days'`;
  await recent.add('cushion');
  photos.push(await upload(recent));

  await pool()`select graphile_worker.add_job('tidy-up')`;
  const kept = () => Promise.all(photos.map(async (id) => Boolean(await getFile(uploadKey(id, 'full')))));
  await whileWorking(() => expect.poll(kept, PATIENTLY).toEqual([false, true, true, false, true]));

  expect(
    await Promise.all([stale, customer, recent].map(async (shopper) => (await shopper.lines()).length)),
  ).toEqual([0, 1, 1]);
  expect(await waiting()).toMatchObject([{ error: null }]);
});
