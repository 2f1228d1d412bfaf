import { expect, test } from 'vitest';
import { stockSamples } from '@/testing/shop';
import { listLibrary, listProductsOffering } from './library';

test('the products that offer a type are listed by name, up to a limit', async () => {
  await stockSamples();
  const { id } = (await listLibrary()).find(({ key }) => key === 'fabric');

  const names = (await listProductsOffering(id, 10)).map(({ name }) => name);

  expect(names).toEqual(['Cushion', 'Made-to-measure curtain']);
  expect(await listProductsOffering(id, 1)).toHaveLength(1);
});
