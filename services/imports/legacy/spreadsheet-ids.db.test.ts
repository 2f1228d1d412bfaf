import { sql } from 'drizzle-orm';
import { beforeEach, expect, test } from 'vitest';
import { db } from '@/db/client';
import { migrate, order, rowOf } from '@/testing/legacy';
import { stockSamples } from '@/testing/shop';

const SAME_ORDER = { orders: 1, created: 0, reconciliation: { balanced: true } };

beforeEach(async () => {
  await stockSamples();
});

test('an order is the same however a spreadsheet has written its id', async () => {
  await migrate([rowOf('1001', [])]);
  for (const id of ['1001.0', '1,001', '001001'])
    expect(await migrate([rowOf(id, [])]), id).toMatchObject(SAME_ORDER);
});

test('an order that an earlier release stored as 1001.0 is not brought in again', async () => {
  await migrate([rowOf('1001', [])]);
  await db().execute(sql`update legacy_orders set legacy_id = '1001.0'`);
  expect(await migrate([rowOf('1001.0', [])])).toMatchObject(SAME_ORDER);
});

test('lost zeros do not merge the orders of different days', async () => {
  await migrate([rowOf('007', [])]);
  expect(await migrate([{ ...rowOf('7', []), created_at: '2018-01-01' }])).toMatchObject({ created: 1 });
});

test('a product’s id of 1.0 is the product 1', async () => {
  expect(await migrate([rowOf('1001.0', [], '1.0')])).toMatchObject({ needsReview: 0 });
  expect((await order(1001)).lines).toMatchObject([{ name: 'Cushion' }]);
});
