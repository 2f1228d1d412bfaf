import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { accepted } from '@/testing/samples';
import { newCustomer, newShopper, reimport, stockSamples } from '@/testing/shop';
import { statements } from '@/testing/statements';
import { onPublicChange } from '../../changes';
import { pool } from '../../client';
import { addToBasket } from './edit-basket';
import { getBasket } from './load-basket';

beforeEach(stockSamples);

async function startCaching() {
  onTestFinished(await onPublicChange());
}

test('a basket is the same from the cache as from the database, and then reads no product', async () => {
  const shopper = newShopper();
  await shopper.add('oak-board');
  const id = await shopper.add('cushion', { fabric: 'velvet' });
  const fromDatabase = await getBasket(shopper);
  await startCaching();
  expect(await getBasket(shopper)).toEqual(fromDatabase);

  statements.length = 0;
  accepted(await shopper.change(id, { fabric: 'linen' }));
  expect(statements).not.toEqual([]);
  expect(statements.filter((statement) => statement.includes('variants'))).toEqual([]);
});

test('a cached product shows a new price and a sale at once', async () => {
  await startCaching();
  const [shopper, rival] = [newShopper(), newShopper()];
  await shopper.add('oak-board', {}, 3);
  await reimport('oak-board', (product) => (product.price = 9_900));
  expect((await shopper.line()).today.unitPrice).toBe(9_900);

  await rival.add('oak-board', {}, 3);
  await rival.order();
  expect((await shopper.line()).changes.map(({ code }) => code)).toContain('out-of-stock');
});

test('a restricted product can be added only by someone who may see it, whoever asked first', async () => {
  await pool()`update content set secure = true where path = 'oak-board'`;
  await startCaching();
  const line = { product: 'oak-board', quantity: 1, options: {} };
  const outcomes = [];
  for (const shopper of [newShopper(), await newCustomer(), newShopper()])
    outcomes.push((await addToBasket(shopper, line)).ok);
  expect(outcomes).toEqual([false, true, false]);
});
