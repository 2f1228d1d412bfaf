import createClient from 'openapi-fetch';
// The test that runs this generates the module from the shop's OpenAPI document, and then type-checks this file.
import type { components, paths } from './shop-api';

function dataOf<Data>({ data, error }: { data?: Data; error?: components['schemas']['Problem'] }): Data {
  if (data === undefined) throw new Error(error?.detail);
  return data;
}

/** Sells two boards, as a program that knows the shop only from its OpenAPI document would. */
export async function sellBoards(baseUrl: string, key: string) {
  const buyer = createClient<paths>({ baseUrl, headers: { cookie: `basket=${'A'.repeat(43)}` } });
  const admin = createClient<paths>({ baseUrl, headers: { authorization: `Bearer ${key}` } });
  const email = 'jo@example.com';
  const address = { name: 'Jo', line1: '1 High Street', city: 'Leeds', postcode: 'LS1 4AP', country: 'GB' };

  dataOf(await buyer.POST('/basket/lines', { body: { product: 'oak-board', quantity: 2 } }));
  dataOf(await buyer.POST('/checkout', { body: { email, address, payment: 'bank-transfer' } }));

  const [listed] = dataOf(
    await admin.GET('/admin/orders', { params: { query: { status: 'awaiting-payment' } } }),
  ).items;
  if (!('balance' in listed)) throw new Error('The key cannot see money.');
  const path = { number: listed.number };
  const paid = await admin.POST('/admin/orders/{number}/payments', {
    params: { path, header: { 'Idempotency-Key': 'payment' } },
    body: { amount: listed.balance },
  });
  dataOf(
    await admin.POST('/admin/orders/{number}/shipments', {
      params: { path, header: { 'If-Match': paid.response.headers.get('etag') ?? '' } },
      body: { tracking: 'AB123' },
    }),
  );
  const order = dataOf(
    await admin.POST('/admin/orders/{number}/refunds', {
      params: { path },
      body: { lines: [{ id: dataOf(paid).lines[0].id, quantity: 1 }] },
    }),
  );
  const refused = await admin.POST('/admin/orders/{number}/payments', {
    params: { path },
    // @ts-expect-error The generated types know that an amount is a number.
    body: { amount: '25.00' },
  });

  const [customer] = dataOf(await admin.GET('/admin/customers', { params: { query: { q: email } } })).items;
  const { number } = dataOf(
    await admin.POST('/admin/tickets', {
      body: { name: customer.name, email, subject: 'Split', text: 'One has split.' },
    }),
  );
  const ticket = dataOf(
    await admin.POST('/admin/tickets/{number}/messages', {
      params: { path: { number } },
      body: { text: 'Refunded.', close: true },
    }),
  );
  return {
    order: [order.status, order.refunded, order.shipments[0].tracking],
    refused: refused.error?.field,
    ticket: [ticket.status, ...ticket.messages.map(({ text }) => text)],
  };
}
