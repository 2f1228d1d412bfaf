import { beforeEach, expect, test } from 'vitest';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { startAdminApi } from '@/testing/admin-api';
import { boardsLeft, current, orderOf, pdfText } from '@/testing/orders';
import { address } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';

let admin, order, at, lineId;
beforeEach(async () => {
  await stockSamples();
  admin = await startAdminApi();
  order = await current(await orderOf('oak-board', { engraving: 'Jo' }, 3));
  at = `/orders/${order.number}`;
  lineId = order.lines[0].id;
});

async function post(step, body?) {
  const { status, json } = await admin(`POST ${at}/${step}`, body);
  expect(status, json.detail).toBe(200);
  return json;
}

const pay = () => post('payments', { amount: order.total });

test('an order is what its buyer sees, with more for staff and without its token', async () => {
  const seen = await (await fetch(`${admin.url}${at}?token=${order.token}`)).json();
  const { json } = await admin(`GET ${at}`);
  expect(json).toMatchObject(seen);
  expect(json).toMatchObject({ email: 'shopper@example.com', address, balance: order.total });
  expect(json.lines[0].calculations).toEqual({});
  expect(JSON.stringify(json)).not.toContain(order.token);
});

test('an order is paid, made, shipped in two parcels and refunded, under the key’s name', async () => {
  expect(await post('payments', { amount: 100 })).toMatchObject({
    status: 'awaiting-payment',
    balance: order.total - 100,
  });
  expect(await post('payments', { amount: order.total - 100 })).toMatchObject({ status: 'paid', balance: 0 });
  expect((await post('start')).status).toBe('in-production');
  const { shipments } = await post('shipments', { lines: [{ id: lineId, quantity: 1 }], carrier: 'Post' });
  expect((await admin(`PATCH ${at}/shipments/${shipments[0].id}`, { tracking: 'AB1' })).json).toMatchObject({
    status: 'part-shipped',
    shipments: [{ carrier: 'Post', tracking: 'AB1' }],
  });
  expect(await post('shipments')).toMatchObject({
    status: 'shipped',
    shipments: [{}, { quantities: { [lineId]: 2 } }],
  });
  expect((await admin(`POST ${at}/shipments`)).status).toBe(409);
  expect((await post('refunds', { lines: [{ id: lineId, quantity: 1 }] })).refunded).toBe(2700);
  const { status, invoices } = await post('refunds', { amount: order.total - 2700 });
  expect(status).toBe('refunded');

  const log = await listChanges({ areas: ['orders', 'work'], size: 50 });
  expect(JSON.stringify(log.items.find(({ summary }) => summary.startsWith('Asked for')))).toContain(
    'API key “Accounts”',
  );
  expect(await pdfText((await admin(`GET ${at}/invoice.pdf`)).bytes)).toContain(invoices[0].number);
  expect(await pdfText((await admin(`GET ${at}/invoices/${invoices[1].number}`)).bytes)).toContain(
    'Credit note',
  );
  expect((await admin(`GET ${at}/invoices/none`)).status).toBe(404);
});

test('an order is cancelled, reopened, corrected, written off and ended early', async () => {
  expect((await post('cancel')).status).toBe('cancelled');
  expect(await boardsLeft()).toBe(5);
  expect((await post('reopen')).status).toBe('awaiting-payment');
  const { lines, total } = await post(`lines/${lineId}/corrections`, { options: { engraving: 'Joe' } });
  expect([lines[0].options, total - order.total]).toEqual([{ engraving: 'Joe' }, 300]);
  const { payments } = await post('payments', { amount: 500 });
  expect((await post(`payments/${payments[0].id}/void`)).paid).toBe(0);
  expect(await post('write-off')).toMatchObject({ status: 'paid', balance: 0 });
  await post('shipments', { lines: [{ id: lines[0].id, quantity: 1 }] });
  expect((await post('finish')).status).toBe('shipped');
  expect((await post('dealt-with')).needsAttention).toBe(false);
});

test('two corrections of different details at once are both kept', async () => {
  const moved = { ...address, line1: '2 New Street' };
  await Promise.all([
    admin(`PATCH ${at}`, { email: 'new@example.com' }),
    admin(`PATCH ${at}`, { address: moved }),
  ]);
  const after = await current(order);
  expect(after).toMatchObject({ email: 'new@example.com', address: moved });
  expect(after.token).not.toBe(order.token);
  expect((await admin(`PATCH ${at}`, { address: moved })).json.revision).toBe(after.revision);
});

test('of writes that name the same ETag, one is made and the rest change nothing', async () => {
  await pay();
  const headers = { 'if-match': (await admin(`GET ${at}`)).headers.etag };
  const answers = await Promise.all(
    [1, 2, 3].map((amount) => admin(`POST ${at}/refunds`, { amount }, headers)),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
  expect((await admin(`PATCH ${at}`, { email: 'new@example.com' }, headers)).json.code).toBe(
    'precondition-failed',
  );
  expect(await current(order)).toMatchObject({ email: order.email, refunds: [{}] });
  const { etag } = answers.find(({ status }) => status === 200).headers;
  expect((await admin(`POST ${at}/start`, {}, { 'if-match': `W/${etag}` })).status).toBe(200);
});

test('a key for the workshop makes and ships an order, and sees no money', async () => {
  await pay();
  await post('notes', { text: 'Haggled' });
  const workshop = await startAdminApi(['work:write']);
  const answers = [
    await workshop(`GET ${at}`),
    await workshop('GET /orders'),
    await workshop(`POST ${at}/start`),
    await workshop(`POST ${at}/notes`, { text: 'Oiled' }),
    await workshop(`POST ${at}/shipments`),
    await workshop(`GET ${at}/history`),
  ];
  for (const { status, json } of answers) {
    expect(status).toBe(200);
    expect(JSON.stringify(json)).not.toMatch(/price|total|balance|amount|tax|discount|invoice|£|Haggled/i);
  }
  expect(answers.at(-1).json.items[1]).toMatchObject({ summary: 'Note: Oiled', by: 'API key “Accounts”' });
  for (const line of [
    `POST ${at}/payments`,
    `POST ${at}/refunds`,
    `POST ${at}/cancel`,
    `PATCH ${at}`,
    `GET ${at}/invoice.pdf`,
  ])
    expect((await workshop(line)).status, line).toBe(403);
});

test('bad input names its field, and changes nothing', async () => {
  const { revision } = await pay();
  const one = { id: lineId, quantity: 2 };
  for (const [step, body, field] of [
    ...[0, -1, 1.5, '5', 1e300, 2 ** 53 - 1, 1].map((amount) => ['payments', { amount }, 'amount']),
    ['refunds', {}, 'amount'],
    ['refunds', { amount: 1, lines: [one] }, 'amount'],
    ['refunds', { amount: order.total + 1 }, 'amount'],
    ['refunds', { lines: [one, one] }, 'lines'],
    ['shipments', { lines: [] }, 'lines'],
    ['shipments', { lines: [one, one] }, 'lines'],
    ['shipments', { lines: [one, { id: 'none', quantity: 1 }] }, 'lines.1.id'],
    ['shipments', { tracking: 'A\0' }, 'tracking'],
    ['shipments', { line: [] }, 'line'],
    [`lines/${lineId}/corrections`, { options: { engraving: '\0' } }, 'options.engraving'],
  ])
    expect(await admin(`POST ${at}/${step}`, body), JSON.stringify(body)).toMatchObject({
      status: 422,
      json: { field },
    });
  expect((await admin(`PATCH ${at}`, { email: 'none' })).json.field).toBe('email');
  expect((await admin(`PATCH ${at}/shipments/7`, { tracking: 'A' })).status).toBe(404);
  expect((await admin('POST /orders/1/payments', { amount: 1 })).status).toBe(404);
  expect((await current(order)).revision).toBe(revision);
});

test('orders are filtered by status and by customer', async () => {
  await orderOf('cushion');
  await pay();
  await admin(`PATCH ${at}`, { email: 'new@example.com' });
  const [{ id }] = (await admin('GET /customers?q=new@example')).json.items;
  for (const query of ['status=paid', `customerId=${id}`])
    expect((await admin(`GET /orders?${query}`)).json.items, query).toMatchObject([{ number: order.number }]);
});
