import { expect, test } from 'vitest';
import { newShopper, stockSamples } from '@/testing/shop';
import { editBasket } from './edit-basket';
import { countItems } from './load-basket';

test('the count of items adds up quantities, and leaves out a removed line', async () => {
  await stockSamples();
  const shopper = newShopper();
  expect(await countItems(shopper)).toBe(0);

  const lineId = await shopper.add('cushion', { fabric: 'velvet' }, 2);
  await shopper.add('cushion', { fabric: 'velvet', monogram: 'Mina' });
  expect(await countItems(shopper)).toBe(3);

  await editBasket(shopper, { type: 'remove', lineId });
  expect(await countItems(shopper)).toBe(1);
});
