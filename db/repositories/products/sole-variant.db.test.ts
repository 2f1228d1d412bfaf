import { expect, test } from 'vitest';
import { placeOrder } from '@/services/checkout/place-order';
import { newEditor } from '@/testing/content';
import { checkout, refused } from '@/testing/samples';
import { newShopper } from '@/testing/shop';
import { pool } from '../../client';
import { transaction } from '../../transaction';
import { lockCatalogue } from './lock-catalogue';
import { lockSoleVariant, saveSoleVariant } from './sole-variant';

test('a checkout that waited while the spaces were cut is held to the new number', async () => {
  const id = await (await newEditor()).publish('event', 'Class', { spaces: 4, price: 6500 });
  const shopper = newShopper();
  await shopper.add('/events/class', {}, 3);
  const waiting = () =>
    pool()`select from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'`;

  const { placing } = await transaction(async (tx) => {
    await lockCatalogue(tx);
    await lockSoleVariant(tx, id);
    await saveSoleVariant(tx, id, { price: 6500, stock: 2 });
    const placing = placeOrder(shopper, checkout);
    await expect.poll(waiting, { timeout: 10_000 }).toHaveLength(1);
    return { placing };
  });
  expect(refused(await placing).code).toBe('out-of-stock');
});
