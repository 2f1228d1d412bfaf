import { expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { addOrganisation } from '@/db/repositories/customers/edit-customers';
import { recordEvents } from '@/db/repositories/events/record-events';
import { queueTest, sendAgain } from '@/db/repositories/integrations/deliveries';
import {
  claimDeliveries,
  dispatchEvents,
  pruneDeliveries,
} from '@/db/repositories/integrations/delivery-queue';
import { listWebhooks } from '@/db/repositories/integrations/webhooks';
import { eraseGuest } from '@/db/repositories/privacy/erase-customer';
import { dryRun, transaction } from '@/db/transaction';
import { ok } from '@/domain/shared/result';
import { rawMail } from '@/testing/mail';
import { markPaid, orderOf, refund, ship } from '@/testing/orders';
import { accepted } from '@/testing/samples';
import { newCustomer, reimport, stockSamples } from '@/testing/shop';
import { deliver, PATIENTLY, subscribe } from '@/testing/webhooks';
import { receiveMail } from '../help-desk/receive-mail';
import { changeWebhook } from './save-webhook';
import { ATTEMPTS_AT_ONCE } from './start-deliveries';

const deleted = (customerId) => ({ type: 'customer.deleted', customerId }) as const;
const happen = (...ids) => transaction((tx) => recordEvents(tx, ids.map(deleted)));
const idsSentTo = (hook) => hook.messages().map(({ data }) => data.id);
const hurry = () =>
  pool()`update webhook_deliveries set next_attempt_at = now() where status = 'pending' and lease is null`;
const statuses = async (hook) => (await hook.deliveries()).map(({ status }) => status);
const attempts = async (hook) => (await hook.deliveries()).flatMap((delivery) => delivery.attempts);

test('each kind of event arrives signed, with its subject, and only if it was asked for', async () => {
  await stockSamples();
  await newCustomer('editor@example.com', 'editor');
  const hook = await subscribe(
    'order.placed',
    'payment.succeeded',
    'shipment.created',
    'refund.succeeded',
    'product.updated',
    'stock.changed',
    'customer.created',
    'ticket.opened',
  );
  const order = await orderOf('oak-board');
  const { number } = order;
  await markPaid(number);
  accepted(await ship(order, { [order.lines[0].id]: 1 }));
  accepted(await refund(order, 100));
  await reimport('cushion', (product) => (product.price = 4_321));
  accepted(await receiveMail(Buffer.from(rawMail({ From: order.email, Subject: 'Sizes' }))));
  await deliver();

  await expect.poll(hook.messages, PATIENTLY).toHaveLength(8);
  expect(Object.fromEntries(hook.messages().map(({ type, data }) => [type, data]))).toMatchObject({
    'order.placed': { number, email: order.email, total: order.total },
    'payment.succeeded': { number, changed: { amount: order.total, method: 'bank-transfer' } },
    'shipment.created': { number, changed: { tracking: 'AB123' } },
    'refund.succeeded': { number, changed: { amount: 100 } },
    'product.updated': { path: 'cushion', price: 4_321 },
    'stock.changed': { product: 'oak-board', stock: expect.any(Number) },
    'customer.created': { email: order.email },
    'ticket.opened': { subject: 'Sizes' },
  });
  const { body } = hook.receiver.requests[0];
  expect(Object.keys(JSON.parse(body))).toEqual(['type', 'timestamp', 'data']);
  expect(JSON.stringify(hook.receiver.requests)).not.toContain(order.token);
  expect(() => hook.receiver.messages('whsec_d3Jvbmc=')).toThrow('No matching signature');
});

test('an event that commits after a later one is sent, and one that is rolled back or came earlier is not', async () => {
  await happen(1);
  const hook = await subscribe('customer.deleted');
  await deliver();
  await dryRun(async (tx) => ok(await recordEvents(tx, [deleted(2)])));
  await transaction(async (tx) => {
    await recordEvents(tx, [deleted(3)]);
    await happen(4);
    await expect.poll(() => idsSentTo(hook), PATIENTLY).toEqual([4]);
  });
  await expect.poll(() => idsSentTo(hook), PATIENTLY).toEqual([4, 3]);
});

test('a failure is retried with the same id and body until the retries run out, and can then be sent again', async () => {
  const hook = await subscribe('customer.created');
  hook.receiver.answer = (response) => response.writeHead(500).end(`Bro\0ken${'.'.repeat(9_000)}`);
  await addOrganisation('Oak & Co');
  await deliver();
  await expect.poll(() => attempts(hook), PATIENTLY).toHaveLength(1);
  const [
    {
      id,
      nextAttemptAt,
      attempts: [first],
    },
  ] = await hook.deliveries();
  expect(first).toMatchObject({ statusCode: 500, detail: `Broken${'.'.repeat(493)}` });
  expect(nextAttemptAt - first.createdAt).toBe(5_000);

  await pool()`update entities set name = 'Ash & Co'`;
  await expect.poll(() => hurry().then(() => statuses(hook)), PATIENTLY).toEqual(['failed']);
  expect(hook.messages()).toEqual(Array(12).fill(hook.messages()[0]));

  hook.receiver.answer = (response) => response.writeHead(204).end();
  expect(accepted(await sendAgain(hook.id, undefined, hook.actor))).toBe(1);
  await expect.poll(() => statuses(hook), PATIENTLY).toEqual(['delivered']);
  accepted(await sendAgain(hook.id, id, hook.actor));
  await expect.poll(hook.messages, PATIENTLY).toEqual(Array(14).fill(hook.messages()[0]));
});

test('a receiver that hangs with a long queue holds up no other, and stopping gives its deliveries back', async () => {
  const [slow, quick] = [await subscribe('customer.deleted'), await subscribe('customer.deleted')];
  slow.receiver.answer = () => undefined;
  await happen(...Array(40).keys());
  const runner = await deliver();
  await expect.poll(quick.messages, PATIENTLY).toHaveLength(40);
  expect(slow.messages()).toHaveLength(ATTEMPTS_AT_ONCE);

  await runner.stop();
  expect(await attempts(slow)).toEqual([]);
  slow.receiver.answer = (response) => response.end();
  await deliver();
  await expect.poll(() => statuses(slow), PATIENTLY).toEqual(Array(40).fill('delivered'));
});

test('a delivery that a killed process had taken goes again after half a minute', async () => {
  const hook = await subscribe('customer.deleted');
  await happen(1);
  await dispatchEvents();
  const claim = () => claimDeliveries({ atOnce: 5, busyIds: [], handlers: [] });
  const [taken] = await claim();
  expect(await claim()).toEqual([]);
  await pool()`update webhook_deliveries set next_attempt_at = next_attempt_at - interval '30 seconds'`;
  await deliver();
  await expect.poll(hook.messages, PATIENTLY).toMatchObject([{ id: taken.messageId }]);
});

test('two processes share the deliveries, and send each once', async () => {
  const hook = await subscribe('customer.deleted');
  await Promise.all([deliver(), deliver()]);
  await happen(...Array(50).keys());
  await expect.poll(() => statuses(hook), PATIENTLY).toEqual(Array(50).fill('delivered'));
  expect(hook.messages()).toHaveLength(50);
});

test('a paused webhook keeps its events until it is resumed', async () => {
  const [paused, other] = [await subscribe('customer.deleted'), await subscribe('customer.deleted')];
  accepted(await changeWebhook(paused.id, { paused: true }, paused.actor));
  await happen(1);
  await deliver();
  await expect.poll(() => statuses(other), PATIENTLY).toEqual(['delivered']);
  expect(await paused.deliveries()).toMatchObject([{ status: 'pending', body: null }]);
  accepted(await changeWebhook(paused.id, { paused: false }, paused.actor));
  await expect.poll(() => idsSentTo(paused), PATIENTLY).toEqual([1]);
});

test('a redirect is not followed', async () => {
  const [hook, elsewhere] = [await subscribe('order.paid'), await subscribe('order.paid')];
  hook.receiver.answer = (response) => response.writeHead(307, { location: elsewhere.receiver.url }).end();
  accepted(await queueTest(hook.id, hook.actor));
  await deliver();
  await expect.poll(() => attempts(hook), PATIENTLY).toMatchObject([{ succeeded: false, statusCode: 307 }]);
  expect(hook.messages()).toMatchObject([{ type: 'webhook.test', data: { webhookId: hook.id } }]);
  expect(elsewhere.receiver.requests).toEqual([]);
});

test.each(['127.0.0.1', 'localhost'])('%s is checked again on connecting', async (host) => {
  const hook = await subscribe('order.paid');
  await pool()`update webhooks set url = replace(url, '127.0.0.1', ${host})`;
  vi.stubEnv('WEBHOOK_ALLOWED_ADDRESSES', '');
  accepted(await queueTest(hook.id, hook.actor));
  await deliver();
  await expect
    .poll(() => attempts(hook), PATIENTLY)
    .toMatchObject([{ detail: expect.stringContaining('private network') }]);
  expect(hook.receiver.requests).toEqual([]);
});

test('a plug-in’s handler that throws is given the same event again, and none once it is removed', async () => {
  const handle = vi.fn().mockRejectedValueOnce(new Error('Not yet'));
  const runner = await deliver([{ code: 'ledger', events: ['customer.deleted'], handle }]);
  await happen(7);
  await expect.poll(() => hurry().then(() => handle.mock.calls), PATIENTLY).toHaveLength(2);
  const [[first], [second]] = handle.mock.calls;
  expect(first).toEqual({ ...second, type: 'customer.deleted', data: { id: 7 } });
  await runner.stop();
  expect(await pool()`select detail from webhook_attempts order by id`).toEqual([
    { detail: 'Not yet' },
    { detail: '' },
  ]);
  await deliver();
  expect(await listWebhooks()).toMatchObject([{ handler: 'ledger', events: [] }]);
});

test('erasure removes a person from what was sent and answered, and is announced', async () => {
  await stockSamples();
  const hook = await subscribe('order.placed', 'customer.created', 'ticket.opened');
  const erasures = await subscribe('customer.deleted');
  const { email } = await orderOf('cushion');
  accepted(await receiveMail(Buffer.from(rawMail({ From: email }))));
  hook.receiver.answer = (response) => response.writeHead(400).end(`Unknown: ${email}`);
  await deliver();
  await expect.poll(() => attempts(hook), PATIENTLY).toHaveLength(3);
  const customer = hook.messages().find(({ type }) => type === 'customer.created').data;

  accepted(await eraseGuest(email));
  expect(JSON.stringify(await hook.deliveries())).not.toContain(email);
  await expect.poll(erasures.messages, PATIENTLY).toMatchObject([{ data: { id: customer.id } }]);
  hook.receiver.answer = (response) => response.end();
  await hurry();
  await expect.poll(() => statuses(hook), PATIENTLY).toEqual(['delivered', 'delivered']);
  expect(JSON.stringify(await hook.deliveries())).not.toContain(email);
});

test('pruning keeps only the events that a timeline or a recent delivery needs, and those not yet dispatched', async () => {
  await stockSamples();
  await orderOf('oak-board');
  await subscribe('customer.deleted');
  await happen(1);
  await dispatchEvents();
  await pool()`update webhook_deliveries set created_at = now() - interval '31 days'`;
  await happen(2);
  await dispatchEvents();
  await happen(3);
  await pruneDeliveries();
  expect([...(await pool()`select type, customer_id from events order by id`.values())]).toEqual([
    ['order.placed', null],
    ['customer.deleted', 2],
    ['customer.deleted', 3],
  ]);
});
