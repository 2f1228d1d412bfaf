import { expect, test } from 'vitest';
import { startAdminApi } from '@/testing/admin-api';
import { orderOf } from '@/testing/orders';
import { stockSamples } from '@/testing/shop';
import { deliver, PATIENTLY, subscribe } from '@/testing/webhooks';

test('a program adds a webhook, is sent an order, and reads and repeats the deliveries', async () => {
  await stockSamples();
  const { receiver } = await subscribe('product.deleted');
  const admin = await startAdminApi(['webhooks:write', 'orders:read']);
  const { id, secret } = (await admin('POST /webhooks', { url: receiver.url, events: ['order.placed'] }))
    .json;
  const { number } = await orderOf('cushion');
  await deliver();
  await expect.poll(() => receiver.messages(secret), PATIENTLY).toMatchObject([{ data: { number } }]);

  const tested = (await admin(`POST /webhooks/${id}/test`)).json;
  const first = (await admin(`GET /webhooks/${id}/deliveries?limit=1`)).json;
  expect(first.items).toMatchObject([{ id: tested.id, type: 'webhook.test' }]);
  const second = (await admin(`GET /webhooks/${id}/deliveries?limit=1&cursor=${first.next}`)).json;
  expect(second).toMatchObject({ items: [{ body: receiver.requests[0].body }], next: null });

  await admin(`POST /webhooks/${id}/deliveries/${second.items[0].id}/resend`);
  const repeats = () =>
    receiver.messages(secret).filter((message) => message.id === second.items[0].messageId);
  await expect.poll(repeats, PATIENTLY).toHaveLength(2);
  expect(JSON.stringify((await admin('GET /webhooks')).json)).not.toContain('whsec_');
});

test('a webhook is changed only if it is as it was read, and is then deleted', async () => {
  const { id } = await subscribe('order.paid');
  const admin = await startAdminApi();
  const ifMatch = { 'if-match': (await admin(`GET /webhooks/${id}`)).headers.etag };
  const changes = { paused: true, events: ['order.shipped'] };
  expect((await admin(`PATCH /webhooks/${id}`, changes, ifMatch)).json).toMatchObject(changes);
  expect((await admin(`PATCH /webhooks/${id}`, { paused: false }, ifMatch)).status).toBe(412);
  expect((await admin(`POST /webhooks/${id}/test`)).status).toBe(409);
  expect((await admin(`POST /webhooks/${id}/secret`)).json.secret).toMatch(/^whsec_/);
  expect((await admin(`DELETE /webhooks/${id}`)).status).toBe(200);
  expect((await admin(`GET /webhooks/${id}/deliveries`)).status).toBe(404);
});

test('an unknown event is 422, and one that the key may not read is 403', async () => {
  const { url } = (await subscribe('order.paid')).receiver;
  const admin = await startAdminApi(['webhooks:write', 'work:read']);
  expect((await admin('POST /webhooks', { url, events: ['order.lost'] })).status).toBe(422);
  expect((await admin('POST /webhooks', { url, events: ['order.paid'] })).status).toBe(403);
});
