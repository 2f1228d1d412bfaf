import { expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { addOrganisation } from '@/db/repositories/customers/edit-customers';
import { listDeliveries, queueTest, sendAgain } from '@/db/repositories/integrations/deliveries';
import { deleteWebhook, listWebhooks } from '@/db/repositories/integrations/webhooks';
import { accepted } from '@/testing/samples';
import { newKeyActor } from '@/testing/staff';
import { deliver, PATIENTLY, subscribe } from '@/testing/webhooks';
import { addWebhook, changeWebhook, replaceWebhookSecret } from './save-webhook';

test.each(['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])(
  'the private address %s is refused when it is saved',
  async (host) => {
    const { id, actor, receiver } = await subscribe('order.paid');
    vi.stubEnv('WEBHOOK_ALLOWED_ADDRESSES', '');
    const url = receiver.url.replace('127.0.0.1', host);
    const refusal = { problem: { code: 'invalid', field: 'url' } };
    expect(await addWebhook({ url, events: ['order.paid'] }, actor)).toMatchObject(refusal);
    expect(await changeWebhook(id, { url }, actor)).toMatchObject(refusal);
  },
);

test('someone who may not read an area can neither subscribe to it, take over its webhook nor read its deliveries', async () => {
  const hook = await subscribe('customer.created', 'stock.changed');
  const { id, actor, receiver } = hook;
  receiver.answer = (response) => response.writeHead(400).end('Oak & Co is unknown');
  await addOrganisation('Oak & Co');
  const runner = await deliver();
  await expect.poll(hook.deliveries, PATIENTLY).toMatchObject([{ attempts: [{ statusCode: 400 }] }]);
  await runner.stop();

  const keeper = await newKeyActor(['webhooks:write', 'stock:read']);
  const own = accepted(await addWebhook({ url: receiver.url, events: ['stock.changed'] }, keeper));
  for (const refused of [
    await addWebhook({ url: receiver.url, events: ['customer.created'] }, keeper),
    await changeWebhook(own.id, { events: ['customer.created'] }, keeper),
    await changeWebhook(id, { url: `${receiver.url}/mine` }, keeper),
    await replaceWebhookSecret(id, keeper),
    await queueTest(id, keeper),
    await sendAgain(id, undefined, keeper),
    await deleteWebhook(id, keeper),
  ])
    expect(refused.problem).toMatchObject({
      code: 'forbidden',
      detail: expect.stringContaining('customers:read'),
    });
  expect(JSON.stringify(await listDeliveries(keeper, { webhookId: id }, { size: 9 }))).not.toContain('Oak');

  await addOrganisation('Ash & Co');
  const [{ id: failedId }] = await pool()`update webhook_deliveries set status = 'failed' returning id`;
  accepted(await changeWebhook(id, { events: ['stock.changed'] }, actor));
  expect(await hook.deliveries()).toMatchObject([{ id: failedId }]);
  expect((await sendAgain(id, failedId, keeper)).ok).toBe(false);
});

test('a secret is stored sealed and can be replaced, and the change log has neither it nor the path', async () => {
  const { id, actor, secret, receiver } = await subscribe('order.paid');
  const replacement = accepted(await replaceWebhookSecret(id, actor));
  accepted(await queueTest(id, actor));
  await deliver();
  await expect.poll(() => receiver.messages(replacement), PATIENTLY).toHaveLength(1);
  expect(() => receiver.messages(secret)).toThrow('No matching signature');
  expect(JSON.stringify(await pool()`select * from webhooks`)).not.toContain(replacement.slice(6));

  accepted(await deleteWebhook(id, actor));
  expect(await listWebhooks()).toEqual([]);
  const { host } = new URL(receiver.url);
  const log =
    await pool()`select summary from change_log where area = 'webhooks' and key_id = ${actor.keyId} order by id`;
  expect(log.map(({ summary }) => summary)).toEqual([
    `Added a webhook to ${host}`,
    `Replaced the secret of the webhook to ${host}`,
    `Sent a test to ${host}`,
    `Deleted the webhook to ${host}`,
  ]);
});
