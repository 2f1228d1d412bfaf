import { expect, test } from 'vitest';
import { findAttachment } from '@/db/repositories/help-desk/attachments';
import { saveDepartment } from '@/db/repositories/help-desk/departments';
import { findAnyTicket, findOwnTicket, searchTickets } from '@/db/repositories/help-desk/find-tickets';
import { replyAsStaff } from '@/db/repositories/help-desk/write-tickets';
import { deleteAccount } from '@/db/repositories/privacy/delete-account';
import { exportAccount } from '@/db/repositories/privacy/export-account';
import { threadHeaders } from '@/domain/help-desk/ticket-mail';
import { getFile } from '@/infrastructure/files/storage';
import { mailWithFiles, rawMail } from '@/testing/mail';
import { sentMail } from '@/testing/orders';
import { accepted } from '@/testing/samples';
import { newCustomer, stockSamples } from '@/testing/shop';
import { addToQuestion } from './ask';
import { attachmentKey, deleteUnusedAttachments } from './attachments';
import { receiveMail } from './receive-mail';

const receive = async (raw: string) => accepted(await receiveMail(Buffer.from(raw)));
const lastHeaders = async () => threadHeaders((await sentMail()).at(-1)!.thread!, 'shop.example');

test('a conversation threads by its headers, from the department that was addressed', async () => {
  const { user: staff } = await newCustomer('editor@example.com', 'editor');
  await saveDepartment({ name: 'Trade', address: 'trade@shop.example' });
  const { ticket } = await receive(
    rawMail({
      To: 'a@example.com, Trade+web@Shop.example',
      'Message-ID': '<1@x>',
      'Reply-To': 'other@example.com',
    }),
  );
  accepted(await replyAsStaff(staff, ticket!, 'We do.', 'closed'));

  expect((await sentMail()).at(-1)).toMatchObject({
    to: 'sam@example.com',
    subject: 'Re: Round cushions',
    thread: { replyTo: 'trade@shop.example' },
  });
  const headers = await lastHeaders();
  expect(headers['In-Reply-To']).toBe('<1@x>');
  expect(await receive(rawMail({ Subject: 'Other', 'In-Reply-To': headers['Message-ID'] }))).toEqual({
    ticket,
    created: false,
  });
  expect(await receive(rawMail({ References: '<0@x> <1@x>' }))).toEqual({ ticket, created: false });
  expect(await findAnyTicket(ticket!)).toMatchObject({
    status: 'open',
    department: 'Trade',
    assignee: 'editor',
    messages: { length: 4 },
  });
  expect(await sentMail()).toHaveLength(2);
  expect((await searchTickets({ q: 'we do', status: 'open' }, 1, 10)).total).toBe(1);
});

test('a stranger gets into no ticket by its subject or by its first message’s id', async () => {
  const { ticket } = await receive(rawMail({ 'Message-ID': '<1@x>' }));
  const stranger = {
    From: 'eve@example.com',
    Subject: `Re: [#${ticket}]`,
    'In-Reply-To': '<1@x>',
    'Message-ID': '<1@x>',
  };
  expect(await receive(rawMail(stranger))).toEqual({ ticket: ticket! + 1, created: true });
});

test.each(['<1@x>', undefined])('a repeat is ignored, even at the same moment (id %s)', async (id) => {
  const raw = rawMail({ 'Message-ID': id });
  const results = await Promise.all([raw, raw, `Received: again\r\n${raw}`].map(receive));
  expect(results.map(({ created }) => created).sort()).toEqual([false, false, true]);
  expect([(await findAnyTicket(1))!.messages.length, (await sentMail()).length]).toEqual([1, 1]);
});

test('automatic mail gets no answer and reopens nothing, and an unmarked robot gets three', async () => {
  const { user: staff } = await newCustomer('editor@example.com', 'editor');
  const { ticket } = await receive(rawMail({ 'Auto-Submitted': 'auto-generated' }));
  expect(await sentMail()).toEqual([]);
  await replyAsStaff(staff, ticket!, 'Noted.', 'closed');
  await receive(rawMail({ 'Auto-Submitted': 'auto-replied', References: (await lastHeaders()).References }));
  expect(await findAnyTicket(ticket!)).toMatchObject({ status: 'closed', messages: { length: 3 } });

  for (let round = 0; round < 6; round++) await receive(rawMail({ From: 'robot@example.com' }));
  expect((await sentMail()).filter(({ to }) => to === 'robot@example.com')).toHaveLength(3);
});

test('a From address and an order number reveal no order', async () => {
  await stockSamples();
  const sam = await newCustomer('sam@example.com');
  await sam.add('cushion');
  const { number } = await sam.order('sam@example.com');
  const { ticket } = await receive(rawMail({ Subject: `Order ${number}` }));
  expect((await findAnyTicket(ticket!))!.orderNumber).toBeNull();
  expect(JSON.stringify((await sentMail()).at(-1))).not.toContain(number);
});

test('a ticket and its files are for its customer and staff, and go with the account', async () => {
  const [sam, eve, staff] = [
    await newCustomer('sam@example.com'),
    await newCustomer(),
    await newCustomer(undefined, 'editor'),
  ];
  const ticket = (await receive(mailWithFiles({ 'plan.html': Buffer.from('Plan') }))).ticket!;
  const [file] = (await findOwnTicket(sam.userId, ticket))!.messages[0].attachments;
  const opens = await Promise.all(
    [sam, eve, staff].map(async ({ userId }) => (await findAttachment(file.id, userId))?.redrawn),
  );
  expect(opens).toEqual([false, undefined, false]);
  expect(await findOwnTicket(eve.userId, ticket)).toBeUndefined();
  expect(await addToQuestion(eve.user, ticket, 'Mine', { ip: '', files: [] })).toMatchObject({
    problem: { code: 'not-found' },
  });
  expect(await exportAccount(sam.user)).toMatchObject({ questions: [{ body: 'See these.' }] });

  await deleteUnusedAttachments();
  expect(String(await getFile(attachmentKey(file.id)))).toBe('Plan');
  accepted(await deleteAccount(sam.user));
  await deleteUnusedAttachments();
  expect([await findAnyTicket(ticket), await getFile(attachmentKey(file.id))]).toEqual([
    undefined,
    undefined,
  ]);
});
