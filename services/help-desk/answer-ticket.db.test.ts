import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { findAttachment } from '@/db/repositories/help-desk/attachments';
import { findOwnTicket } from '@/db/repositories/help-desk/find-tickets';
import { listOutbox } from '@/db/repositories/mail/outbox';
import { eraseGuest } from '@/db/repositories/privacy/erase-customer';
import { exportCustomer } from '@/db/repositories/privacy/export-customer';
import { getFile, listFiles } from '@/infrastructure/files/storage';
import { rawMail } from '@/testing/mail';
import { accepted } from '@/testing/samples';
import { startSmtp } from '@/testing/smtp';
import { signedIn } from '@/testing/staff';
import { sendMail } from '../mail/send-mail';
import { answerTicket } from './answer-ticket';
import { attachmentKey, deleteUnusedAttachments } from './attachments';
import { receiveMail } from './receive-mail';

const drawing = new File([new Uint8Array([0, 13, 10, 255])], 'Zoë’s drawing.pdf');
const ofMegabytes = (size: number) => new File([new Uint8Array(size * 1024 * 1024)], 'large.bin');
const newestMail = async () => (await listOutbox(1, 1)).items[0];

let staff, ticket;

beforeEach(async () => {
  staff = await signedIn('support');
  ({ ticket } = accepted(await receiveMail(Buffer.from(rawMail()))));
});

test('a reply’s file goes with the mail, and only its customer and the help desk can open it', async () => {
  const smtp = await startSmtp();
  onTestFinished(smtp.stop);
  accepted(await answerTicket(staff, ticket, 'Like this?', 'answered', [drawing]));
  await sendMail((await newestMail()).id, `smtp://127.0.0.1:${smtp.port}`);
  expect(smtp.mail[0].attachments).toMatchObject([
    { filename: drawing.name, contentType: 'application/pdf', content: Buffer.from([0, 13, 10, 255]) },
  ]);

  const sam = await signedIn('customer', 'sam@example.com');
  const [{ id }] = (await findOwnTicket(sam.id, ticket)).messages[1].attachments;
  const people = [sam, staff, await signedIn('customer'), await signedIn('workshop')];
  const opened = await Promise.all(people.map(async (user) => Boolean(await findAttachment(id, user.id))));
  expect(opened).toEqual([true, true, false, false]);
});

test('a reply’s file is named in the export, and erased with the customer', async () => {
  accepted(await answerTicket(staff, ticket, 'Like this?', 'answered', [drawing]));
  const key = attachmentKey((await newestMail()).mail.attachments[0].id);
  expect((await exportCustomer({ email: 'sam@example.com' })).questions[1].files).toEqual([drawing.name]);
  expect(await listFiles()).toContain(key);
  accepted(await eraseGuest('sam@example.com'));
  await deleteUnusedAttachments();
  expect([await getFile(key), await newestMail()]).toEqual([undefined, undefined]);
});

test('a refused reply sends nothing and keeps no file', async () => {
  const [mail, files] = [await newestMail(), await listFiles()];
  for (const tooMuch of [[ofMegabytes(11)], [ofMegabytes(8), ofMegabytes(8)], Array(11).fill(drawing)])
    expect((await answerTicket(staff, ticket, 'Here.', 'answered', tooMuch)).problem.field).toBe('files');
  expect((await answerTicket(staff, 999, 'Here.', 'answered', [drawing])).problem.code).toBe('not-found');
  expect([await newestMail(), await listFiles()]).toEqual([mail, files]);
});
