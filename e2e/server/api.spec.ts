import type { APIResponse } from '@playwright/test';
import { checkout, listed, valueOf } from '@/testing/samples';
import { expect, test } from '../support/fixtures';

async function problemOf(response: APIResponse) {
  expect(response.headers()['content-type']).toBe('application/problem+json');
  const { code, field } = await response.json();
  return [response.status(), code, field];
}

test('products are listed by category, and read as catalogue JSON', async ({ request, shop }) => {
  const { path } = await shop.stock('curtain');
  expect(await (await request.get(`/api/v1/products/${path}`)).json()).toEqual({
    ...listed('curtain'),
    path,
    categories: [],
  });
  expect(
    await (await request.get('/api/v1/products?category=soft-furnishings/cushions')).json(),
  ).toMatchObject({
    total: 2,
    items: [{ path: 'signature-cushion', name: 'Signature cushion', price: 4800 }, { path: 'bolster' }],
  });
});

test('a script can fill a basket, accept a change, check out and read the order', async ({
  request,
  shop,
}) => {
  const cushion = await shop.stock('cushion');
  const added = await request.post('/api/v1/basket/lines', {
    data: { product: cushion.path, quantity: 1, options: { fabric: 'velvet', monogram: 'Mina' } },
  });
  expect(added.headers()['set-cookie']).toMatch(/^basket=[\w-]{43};.*HttpOnly; SameSite=lax/);
  const { id } = (await added.json()).lines[0];

  const changed = await request.patch(`/api/v1/basket/lines/${id}`, {
    data: { options: { monogram: 'Noor' } },
  });
  expect(await changed.json()).toMatchObject({
    currency: 'GBP',
    subtotal: 5700,
    lines: [
      {
        id,
        name: 'Cushion',
        quantity: 1,
        unitPrice: 5700,
        options: { fabric: 'velvet', colour: 'beige', monogram: 'Noor' },
        changes: [],
      },
    ],
  });

  await cushion.edit((product) => (valueOf(product, 'fabric', 'velvet').price = 1500));
  const send = () =>
    request.post('/api/v1/checkout', { data: checkout, headers: { 'Idempotency-Key': 'one' } });
  expect(await problemOf(await send())).toEqual([409, 'basket-changed', undefined]);
  await request.post('/api/v1/basket/accept-changes');
  const receipt = await (await send()).json();
  expect(await (await send()).json()).toEqual(receipt);

  expect(
    await (await request.get(`/api/v1/orders/${receipt.number}?token=${receipt.token}`)).json(),
  ).toMatchObject({
    status: 'awaiting-payment',
    total: 6000,
    lines: [{ options: { monogram: 'Noor' } }],
  });
  expect(await problemOf(await request.get(`/api/v1/orders/${receipt.number}`))).toEqual([
    404,
    'not-found',
    undefined,
  ]);
  expect((await (await request.get('/api/v1/basket')).json()).lines).toEqual([]);
});

test('bad requests are refused as problems that name the field', async ({ request }) => {
  const add = async (data, headers = {}) =>
    problemOf(await request.post('/api/v1/basket/lines', { data, headers }));
  expect(await add({ product: 'curtains', options: { width: 9999 } })).toEqual([422, 'invalid', 'width']);
  expect(await add({ product: 'apron', quantity: '2' })).toEqual([422, 'invalid', 'quantity']);
  expect(await add({ product: 'apron', price: 1 })).toEqual([422, 'invalid', 'price']);
  expect(await add({ product: 'wool-throw', quantity: 999 })).toEqual([409, 'out-of-stock', undefined]);
  expect(await add({ product: 'nope' })).toEqual([404, 'not-found', 'product']);
  expect(await add('{"product":')).toEqual([422, 'invalid', undefined]);
  expect(await add({ product: 'x'.repeat(300_000) })).toEqual([413, 'too-large', undefined]);
  expect(await add({ product: 'apron' }, { Origin: 'https://elsewhere.example' })).toEqual([
    403,
    'forbidden',
    undefined,
  ]);
  expect(await problemOf(await request.delete('/api/v1/basket/lines/nope'))).toEqual([
    404,
    'not-found',
    undefined,
  ]);
  expect(await problemOf(await request.get('/api/v1/nope'))).toEqual([404, 'not-found', undefined]);

  const abroad = { ...checkout, address: { ...checkout.address, country: 'Narnia' } };
  expect(await problemOf(await request.post('/api/v1/checkout', { data: abroad }))).toEqual([
    422,
    'invalid',
    'address.country',
  ]);
});

test('a re-order is previewed without altering anything, then added with its changes', async ({
  request,
  shop,
}) => {
  const cushion = await shop.stock('cushion');
  await request.post('/api/v1/basket/lines', {
    data: { product: cushion.path, options: { fabric: 'velvet' } },
  });
  const { number, token } = await (await request.post('/api/v1/checkout', { data: checkout })).json();
  await cushion.edit((product) => (valueOf(product, 'fabric', 'velvet').price = 1500));
  const url = `/api/v1/orders/${number}/reorder?token=${token}`;
  const repriced = {
    subtotal: 5500,
    lines: [{ changes: [{ code: 'repriced', option: 'fabric', from: 1200, to: 1500 }] }],
  };

  expect(await (await request.get(url)).json()).toMatchObject(repriced);
  expect((await (await request.get('/api/v1/basket')).json()).lines).toEqual([]);
  expect(await (await request.post(url)).json()).toMatchObject(repriced);
});
