import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { addDays } from '@/domain/shared/dates';
import { fillNewShop } from '@/services/settings/fill-new-shop';
import { boardsLeft, command, current, orderOf, subjects } from '@/testing/orders';
import { accepted } from '@/testing/samples';
import { stockSamples } from '@/testing/shop';
import { getShop, saveShop } from '../settings/settings';
import { chaseUnpaidTransfers } from './chase-transfers';

let order, stock;

async function daysPass(days) {
  await pool()`update orders set placed_at = placed_at - make_interval(days => ${days}), pay_by = pay_by - ${days}::int`;
  await chaseUnpaidTransfers();
  return (await current(order)).status;
}

beforeEach(async () => {
  await stockSamples();
  await saveShop({ daysToPay: 14 });
  stock = await boardsLeft();
  order = await orderOf('oak-board');
  await pool()`delete from outbox`;
});

test('an unpaid transfer is reminded once after 7 of 14 days, and lapses after the 14th, freeing its stock', async () => {
  await daysPass(6);
  expect(await subjects()).toEqual([]);
  await daysPass(1);
  expect(await daysPass(7)).toBe('awaiting-payment');
  expect(await daysPass(1)).toBe('expired');
  expect(await subjects()).toEqual(['A reminder to pay for your order', 'Your order has lapsed']);
  expect(await boardsLeft()).toBe(stock);
});

test('an order that is long overdue when the limit is turned on still gets a week’s warning', async () => {
  expect(await daysPass(100)).toBe('awaiting-payment');
  expect((await current(order)).payBy).toBe(addDays(order.today, 7));
});

test('an order that is partly paid never lapses', async () => {
  await daysPass(7);
  accepted(await command(order, { command: 'transfer', amount: 100 }));
  expect(await daysPass(100)).toBe('awaiting-payment');
});

test('a lapsed order that staff reopen is given time again', async () => {
  await daysPass(7);
  await daysPass(8);
  accepted(await command(order, { command: 'reopen' }));
  expect(await daysPass(1)).toBe('awaiting-payment');
});

test('a shop that was already open has no limit, even after a restart', async () => {
  await saveShop({ daysToPay: null });
  await fillNewShop({ demo: false });
  expect((await getShop()).daysToPay).toBeNull();
  await daysPass(100);
  expect(await daysPass(100)).toBe('awaiting-payment');
  expect(await subjects()).toEqual([]);
});
