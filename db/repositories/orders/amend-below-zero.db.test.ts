import { beforeEach, expect, test } from 'vitest';
import { staffOn } from '@/testing/orders';
import { worded } from '@/testing/phrases';
import { accepted, refused } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { amendOrder } from './amend-order';

const options = [{ key: 'unfinished', label: 'Unfinished', kind: 'toggle', price: -5000 }];
const sellAt = (terms) =>
  reimport('oak-board', (board) => Object.assign(board, { price: 10_000, options, terms }));
let correct;

beforeEach(async () => {
  await stockSamples();
  await sellAt({ salePrice: 4000 });
  const shopper = newShopper();
  await shopper.add('oak-board');
  const order = await shopper.order();
  correct = async (keepPrice) =>
    amendOrder(await staffOn(order), { lineId: order.lines[0].id, options: { unfinished: true }, keepPrice });
});

test('a correction cannot choose what comes below zero today', async () => {
  expect(worded(refused(await correct(false)).fields.unfinished)).toContain('below zero');
});

test('a correction cannot take a line below zero at the price it was bought for, but can keep that price', async () => {
  await sellAt({});
  expect(worded(refused(await correct(false)).detail)).toContain('below zero');
  expect(accepted(await correct(true)).lines[0].unitPrice).toBe(4000);
});
