import { setTimeout as delay } from 'node:timers/promises';
import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { editBasket } from '@/db/repositories/basket/edit-basket';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { fingerprintOf } from '@/db/repositories/checkout/fingerprint';
import { findOrder } from '@/db/repositories/orders/find-order';
import { reviewBasket } from '@/domain/basket/review';
import { offerCode } from '@/testing/orders';
import { accepted, checkout, refused, valueOf, withdraw } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { countStatements } from '@/testing/statements';
import { checkOut } from './check-out';
import { placeOrder } from './place-order';

const countOrders = async () => (await pool()`select 1 from orders`).length;
const repriceVelvet = () =>
  reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').price = 1500));
let shopper;

beforeEach(async () => {
  await stockSamples();
  shopper = newShopper();
});

test('an order copies the basket and empties it', async () => {
  await shopper.add('cushion', { fabric: 'velvet', trims: ['piping', 'tassels'] }, 2);
  expect(await shopper.order()).toMatchObject({
    status: 'awaiting-payment',
    subtotal: 11_900,
    total: 11_900,
    lines: [
      {
        product: 'cushion',
        sku: 'CUSH',
        quantity: 2,
        unitPrice: 5950,
        options: { fabric: 'velvet', colour: 'beige', trims: ['piping', 'tassels'] },
        description: [
          { option: 'fabric', label: 'Fabric', value: 'Velvet', price: 1200 },
          { option: 'colour', label: 'Colour', value: 'Beige', price: 0 },
          { option: 'trims', label: 'Trims', value: 'Piping, Tassels', price: 750 },
        ],
      },
    ],
  });
  expect(await shopper.lines()).toEqual([]);
});

test('50 shoppers rushing for 5 boards make 5 orders, and the rest keep their baskets', async () => {
  const shoppers = Array.from({ length: 50 }, () => newShopper());
  await Promise.all(shoppers.map((each) => each.add('oak-board')));

  const results = await Promise.all(shoppers.map((each) => placeOrder(each, checkout)));

  expect(results.filter(({ ok }) => !ok).map((result) => refused(result).code)).toEqual(
    Array(45).fill('out-of-stock'),
  );
  expect(await countOrders()).toBe(5);
  expect((await findCatalogueProduct('oak-board'))?.stock).toBe(0);
  expect(await pool()`select 1 from basket_lines`).toHaveLength(45);
});

test('baskets in opposite orders neither deadlock nor take stock for an order that fails', async () => {
  const shoppers = Array.from({ length: 12 }, () => newShopper());
  for (const [index, each] of shoppers.entries()) {
    for (const path of index % 2 ? ['oak-board', 'photo-mug'] : ['photo-mug', 'oak-board'])
      await each.add(path);
  }
  await Promise.all(shoppers.map((each) => placeOrder(each, checkout)));
  expect(await countOrders()).toBe(5);
  expect((await findCatalogueProduct('photo-mug'))?.variants?.[0].stock).toBe(15);
});

test('a product on backorder sells past zero', async () => {
  await reimport('oak-board', (board) => Object.assign(board, { stock: 1, backorder: true }));
  await shopper.add('oak-board', {}, 3);
  await shopper.order();
  expect((await findCatalogueProduct('oak-board'))?.stock).toBe(-2);
});

test.each([0, 50])('the same checkout sent twice, %i ms apart, is one order', async (gap) => {
  await shopper.add('oak-board');
  const send = () => placeOrder(shopper, { ...checkout, idempotencyKey: 'once' });
  const [first, second] = await Promise.all([send(), delay(gap).then(send)]);
  expect(accepted(second)).toEqual(accepted(first));
  expect(await countOrders()).toBe(1);
  expect((await findCatalogueProduct('oak-board'))?.stock).toBe(4);
});

test('a key gives nothing to another shopper, or for other details', async () => {
  const request = { ...checkout, idempotencyKey: 'once' };
  await shopper.add('cushion');
  accepted(await placeOrder(shopper, request));
  expect(refused(await placeOrder(newShopper(), request)).code).toBe('basket-empty');
  expect(refused(await placeOrder(shopper, { ...request, email: 'other@example.com' })).code).toBe(
    'idempotency-key-reused',
  );
});

test('a price that changes after the checkout page stops the order and gives the new total', async () => {
  await shopper.add('cushion', { fabric: 'velvet' });
  await repriceVelvet();
  expect(refused(await placeOrder(shopper, { ...checkout, expectedTotal: 5200 }))).toEqual({
    code: 'total-changed',
    detail: 'The total has changed from £52.00 to £55.00. Nothing has been ordered.',
  });
  expect(await countOrders()).toBe(0);
  expect(accepted(await placeOrder(shopper, { ...checkout, expectedTotal: 5500 })).total).toBe(5500);
});

test('a change that leaves the total alone still stops the checkout page’s order', async () => {
  const id = await shopper.add('cushion');
  const fingerprint = fingerprintOf(reviewBasket(await getBasket(shopper)));
  await shopper.change(id, { colour: 'navy' });
  expect(
    refused(await placeOrder(shopper, { ...checkout, expectedTotal: 4000, expectedContents: fingerprint }))
      .code,
  ).toBe('basket-changed');
});

test('with no expected total, a new price must be accepted first', async () => {
  await shopper.add('cushion', { fabric: 'velvet' });
  await repriceVelvet();
  expect(refused(await placeOrder(shopper, checkout)).code).toBe('basket-changed');
  await editBasket(shopper, { type: 'accept' });
  expect((await shopper.order()).total).toBe(5500);
});

test('a retired choice stops checkout even when the total matches', async () => {
  await shopper.add('cushion', { fabric: 'velvet' });
  await reimport('cushion', (cushion) => withdraw(cushion, 'fabric', 'velvet'));
  expect(refused(await placeOrder(shopper, { ...checkout, expectedTotal: 5200 })).code).toBe(
    'basket-changed',
  );
});

test('an order opens only with its own token, and its lines cannot be altered', async () => {
  await shopper.add('cushion');
  const first = await shopper.order();
  await shopper.add('cushion');
  const second = await shopper.order();
  expect(await findOrder(first.number, { token: second.token })).toBeUndefined();
  expect(await findOrder(first.number, {})).toBeUndefined();
  await expect(pool()`update order_lines set unit_price = 1`).rejects.toThrow('never change');
});

test.each([
  [1, 0, 16],
  [40, 0, 16],
  [40, 10, 18],
])(
  'an order of %i cushion lines and a stocked one, with %i per cent off, takes %i statements',
  async (count, percent, statements) => {
    for (let index = 0; index < count; index++)
      await shopper.add('cushion', { trims: ['piping', 'tassels'], monogram: `No ${index}` });
    await shopper.add('oak-board');
    await offerCode({ kind: 'percent', value: percent, maxUsesEach: 1 });
    if (percent) accepted(await setBasketCode(shopper, 'five'));
    expect(
      await countStatements(async () =>
        accepted(await checkOut(shopper, { ...checkout, idempotencyKey: 'key' })),
      ),
    ).toBe(statements);
  },
);
