import { expect, test } from 'vitest';
import { receiveMail } from '@/services/help-desk/receive-mail';
import { startAdminApi } from '@/testing/admin-api';
import { mailWithFiles } from '@/testing/mail';
import { sentMail } from '@/testing/orders';
import { accepted } from '@/testing/samples';
import { newCustomer } from '@/testing/shop';

const question = { name: 'Jo', email: 'jo@example.com', subject: 'Lining', text: 'Is it lined?' };

test('a ticket is opened, assigned, answered and closed', async () => {
  const admin = await startAdminApi(['tickets:write']);
  const { userId } = await newCustomer('sam@example.com', 'support');
  const opened = await admin('POST /tickets', question);
  const at = `/tickets/${opened.json.number}`;
  expect((await admin(`GET ${at}`)).json).toMatchObject({
    subject: 'Lining',
    messages: [{ text: 'Is it lined?' }],
  });
  expect((await admin('GET /help-desk')).json.assignees).toMatchObject([{ id: userId }]);
  const assigned = await admin(`PATCH ${at}`, { assigneeId: userId }, { 'if-match': opened.headers.etag });
  const [{ updatedAt }] = (await admin('GET /tickets?status=open')).json.items;

  const reply = ({ headers }) =>
    admin(`POST ${at}/messages`, { text: 'It is.' }, { 'if-match': headers.etag });
  expect((await reply(opened)).status).toBe(412);
  expect((await reply(assigned)).json).toMatchObject({
    status: 'answered',
    messages: [{}, { source: 'staff' }],
  });
  expect(await sentMail()).toMatchObject([{ to: 'jo@example.com' }]);
  await admin(`PATCH ${at}`, { status: 'closed' });
  expect((await admin(`GET /tickets?updatedAfter=${updatedAt}`)).json.items).toMatchObject([
    { status: 'closed', assigneeId: userId },
  ]);
});

test('an unknown department or assignee is refused, along with the rest of the change', async () => {
  const admin = await startAdminApi();
  const { userId } = await newCustomer();
  expect((await admin('POST /tickets', { ...question, departmentId: 99 })).json.field).toBe('departmentId');
  const at = `/tickets/${(await admin('POST /tickets', question)).json.number}`;
  expect((await admin(`PATCH ${at}`, { status: 'closed', assigneeId: userId })).json.field).toBe(
    'assigneeId',
  );
  expect((await admin(`GET ${at}`)).json.status).toBe('open');
  expect((await admin('POST /tickets/99/messages', { text: 'Hello' })).status).toBe(404);
});

test('an attachment is downloaded through its own ticket only', async () => {
  const admin = await startAdminApi();
  const { ticket } = accepted(
    await receiveMail(Buffer.from(mailWithFiles({ 'plan.txt': Buffer.from('Plan') }))),
  );
  const [{ id }] = (await admin(`GET /tickets/${ticket}`)).json.messages[0].attachments;
  const { bytes, headers } = await admin(`GET /tickets/${ticket}/attachments/${id}`);
  expect([String(bytes), headers['content-disposition']]).toEqual([
    'Plan',
    "attachment; filename*=UTF-8''plan.txt",
  ]);
  const other = (await admin('POST /tickets', question)).json.number;
  expect((await admin(`GET /tickets/${other}/attachments/${id}`)).status).toBe(404);
});
