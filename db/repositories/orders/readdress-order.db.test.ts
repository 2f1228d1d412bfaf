import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { command, sentMail } from '@/testing/orders';
import { accepted, address } from '@/testing/samples';
import { newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { findOrder, listOrders } from './find-order';

const correct = async (order, email) =>
  accepted(await command(order, { command: 'readdress', email, address }));

async function orderBy(shopper, email) {
  await shopper.add('cushion');
  return shopper.order(email);
}

beforeEach(stockSamples);

test('an order that was mistyped into another customer’s account moves out of it, with a new link', async () => {
  const stranger = await newCustomer('ann@example.com');
  const order = await orderBy(newShopper(), 'ann@example.com');
  expect(await listOrders(stranger.userId)).toHaveLength(1);

  const { token } = await correct(order, 'anne@example.com');
  expect(await listOrders(stranger.userId)).toEqual([]);
  expect(await findOrder(order.number, { token: order.token })).toBeUndefined();
  expect(await findOrder(order.number, { token })).toMatchObject({ email: 'anne@example.com' });
  expect(await sentMail()).toMatchObject([
    { to: 'anne@example.com', action: { path: `/orders/${order.number}?token=${token}` } },
  ]);
  expect(await pool()`select email from timeline_entries join people using (entity_id)`).toEqual([
    { email: 'anne@example.com' },
  ]);
});

test('a corrected order joins the account that has its new address', async () => {
  const owner = await newCustomer('anne@example.com');
  await correct(await orderBy(newShopper(), 'ann@example.com'), 'anne@example.com');
  expect(await listOrders(owner.userId)).toHaveLength(1);
});

test('an order that was placed while signed in stays in that account', async () => {
  const owner = await newCustomer('anne@example.com');
  await correct(await orderBy(owner, 'anne@example.com'), 'anne@work.example');
  expect(await listOrders(owner.userId)).toMatchObject([{ email: 'anne@work.example' }]);
});

test('correcting only the postal address keeps the link', async () => {
  const order = await orderBy(newShopper(), 'anne@example.com');
  expect((await correct(order, 'anne@example.com')).token).toBe(order.token);
});
