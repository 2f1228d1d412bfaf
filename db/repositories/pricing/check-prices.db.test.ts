import { beforeEach, expect, test } from 'vitest';
import { placeOrder } from '@/services/checkout/place-order';
import { editLibrary } from '@/services/customisations/edit-library';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { worded } from '@/testing/phrases';
import { accepted, checkout, listed, optionOf, refused } from '@/testing/samples';
import { editOffer, newCustomer, newShopper, reimport, stockSamples } from '@/testing/shop';
import { addToBasket } from '../basket/edit-basket';
import { listChanges } from '../catalogue/change-log';
import { findCatalogueProduct } from '../catalogue/export-catalogue';
import { listLibrary } from '../customisations/library';

const addSilk = (product) => void optionOf(product, 'fabric').values.push({ key: 'silk', label: 'Silk' });
const unfinished = { key: 'unfinished', label: 'Unfinished', kind: 'toggle', price: -5000 };

beforeEach(stockSamples);

test('100.00 on sale at 40.00 with an option of −50.00 warns the editor, and is not sold', async () => {
  await reimport('oak-board', (board) => Object.assign(board, { price: 10_000, options: [unfinished] }));
  const shopper = newShopper();
  await shopper.add('oak-board', { unfinished: true });

  const impact = accepted(
    await editOffer('oak-board', (offer) => ({ ...offer, terms: { salePrice: 4000 } })),
  );
  expect(impact.warnings).toEqual([
    '"Oak board" with Unfinished, in its sale, comes to -£10.00. What comes below zero is not sold.',
  ]);
  expect((await shopper.line()).changes[0]).toMatchObject({ code: 'out-of-range', blocking: true });
  expect((await placeOrder(shopper, checkout)).ok).toBe(false);
  const line = { product: 'oak-board', quantity: 1, options: { unfinished: true } };
  expect(worded(refused(await addToBasket(newShopper(), line)).fields.unfinished)).toContain('below zero');
});

test.each([false, true])(
  'a value with no price stops an edit (confirmed: %s), and saves nothing',
  async (confirmed) => {
    expect(refused(await editOffer('curtain', addSilk, confirmed)).detail).toMatch(
      /Fabric: Silk.* would be sold for nothing\. Is a price missing\?/,
    );
    expect(await findCatalogueProduct('curtain')).toEqual(listed('curtain'));
  },
);

test('the tick allows it and is logged, and cannot be taken off while it is still free', async () => {
  const impact = accepted(
    await editOffer('curtain', (offer) => addSilk(offer) ?? { ...offer, terms: { freeOnPurpose: true } }),
  );
  expect(impact.warnings).toBeUndefined();
  expect((await listChanges({ size: 9 })).items.map(({ summary }) => summary)).toContain(
    'Marked it as free on purpose',
  );
  expect(refused(await editOffer('curtain', (offer) => ({ ...offer, terms: {} }))).detail).toContain(
    'for nothing',
  );
});

test('a product that was free already is still sold, and can be edited with a warning', async () => {
  accepted(await importCatalogue({ products: [{ name: 'Swatch', price: 0 }] }));
  const shopper = newShopper();
  await shopper.add('swatch');
  expect(await shopper.line()).toMatchObject({ total: 0, changes: [] });
  expect(accepted(await editOffer('swatch', (offer) => ({ ...offer, stock: 5 }))).warnings).toEqual([
    expect.stringContaining('"Swatch" would be sold for nothing'),
  ]);
});

test('a draft can be saved before all its prices are in', async () => {
  await reimport('curtain', (curtain) => (curtain.active = false));
  expect(accepted(await editOffer('curtain', addSilk)).warnings).toEqual([expect.stringContaining('Silk')]);
});

test('the library does not retire the option that carries a product’s whole price', async () => {
  const { userId } = await newCustomer();
  const { id } = (await listLibrary()).find(({ key }) => key === 'fabric');
  expect(refused(await editLibrary({ userId, confirmed: true }, id, { type: 'retire' })).detail).toMatch(
    /^"Made-to-measure curtain" .* would be sold for nothing/,
  );
  expect(await findCatalogueProduct('curtain')).toEqual(listed('curtain'));
});

test('the library warns when a retirement lets a discount go below zero', async () => {
  const legs = { key: 'legs', label: 'Legs', kind: 'toggle', required: true, price: 3000 };
  await reimport('oak-board', (board) => (board.options = [legs, unfinished]));
  const { userId } = await newCustomer();
  const { id } = (await listLibrary()).find(({ key }) => key === 'legs');
  expect(accepted(await editLibrary({ userId, confirmed: false }, id, { type: 'retire' })).warnings).toEqual([
    expect.stringContaining('comes to -£25.00'),
  ]);
});
