import { beforeEach, expect, test } from 'vitest';
import { findForSale } from '@/db/repositories/catalogue/find-product';
import { newEditor } from '@/testing/content';
import { accepted, refused } from '@/testing/samples';
import { editOffer, newCustomer, newShopper, productId, reimport, stockSamples } from '@/testing/shop';
import { restoreVersion } from './restore-version';

const setOffer = async (path, changes) =>
  accepted(await editOffer(path, (offer) => ({ ...offer, ...changes })));
const versionOf = async (id) => (await findForSale(id)).versionId;

beforeEach(stockSamples);

test('a free product is published and sold once it is ticked as free on purpose', async () => {
  const editor = await newEditor();
  const id = await editor.draft('product', 'Swatch', { price: 0 });
  expect(refused(await editor.save(id, {})).detail).toContain('“Free on purpose”');
  await setOffer('swatch', { terms: { freeOnPurpose: true } });
  accepted(await editor.save(id, {}));
  const shopper = newShopper();
  await shopper.add('swatch');
  expect(await shopper.line()).toMatchObject({ total: 0, changes: [] });
});

test('a product that lost its price while it was unpublished is not published again', async () => {
  await reimport('oak-board', (board) => Object.assign(board, { price: 0, active: false }));
  const editor = await newEditor();
  expect(refused(await editor.save(await productId('oak-board'), {})).detail).toContain('sold for nothing');
});

test('a version with no price is restored only to a product that is free on purpose', async () => {
  const [id, { userId }] = [await productId('oak-board'), await newCustomer()];
  await reimport('oak-board', (board) => (board.price = 0));
  const free = await versionOf(id);
  await reimport('oak-board');
  expect(refused(await restoreVersion(id, free, userId)).detail).toContain('no price');
  await setOffer('oak-board', { terms: { freeOnPurpose: true } });
  accepted(await restoreVersion(id, free, userId));
});

test('a version is not restored when a discount would cancel its price', async () => {
  const [id, { userId }] = [await productId('oak-board'), await newCustomer()];
  const cheap = await versionOf(id);
  await setOffer('oak-board', {
    price: 5000,
    options: [{ key: 'kit', label: 'Kit', kind: 'toggle', price: -2500 }],
  });
  expect(refused(await restoreVersion(id, cheap, userId)).detail).toContain('sold for nothing');
  expect((await findForSale(id)).price).toBe(5000);
});
