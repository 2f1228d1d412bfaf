import { beforeEach, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { addToBasket } from '@/db/repositories/basket/edit-basket';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { listLibrary } from '@/db/repositories/customisations/library';
import { forgetCountedSales } from '@/db/repositories/products/forget-sales';
import { setAxes } from '@/domain/catalogue/edit-offer';
import { holdOpen } from '@/testing/hold-open';
import { boardsLeft, cancel, command, offerCode, orderOf } from '@/testing/orders';
import { accepted, checkout, listed, refused, sampleCatalogue } from '@/testing/samples';
import { editOffer, newCustomer, newShopper, reimport, stockSamples } from '@/testing/shop';
import { placeOrder } from '../checkout/place-order';
import { editLibrary } from '../customisations/edit-library';
import { importCatalogue } from '../imports/import-catalogue';
import { importFile } from '../imports/import-file';

const sellBoards = (quantity) => orderOf('oak-board', {}, quantity);
const recount = (stock, options = {}) =>
  importCatalogue({ products: [{ ...listed('oak-board'), price: 3100, stock }] }, options);

beforeEach(async () => {
  await stockSamples();
  await reimport('oak-board', (board) => (board.stock = 12));
  await sellBoards(2);
});

test.each([
  ['an import of a new count', () => recount(50), 47],
  ['an import of the count that the shop has', () => recount(10), 7],
  ['an import that gives no count', () => importFile(Buffer.from('Name,Price\nOak board,31')), 7],
  ['a dry run', () => recount(50, { dryRun: true }), 7],
  ['an edit of the price', () => editOffer('oak-board', (offer) => ({ ...offer, price: 3100 })), 7],
  ['an edit of the count', () => editOffer('oak-board', (offer) => ({ ...offer, stock: 50 })), 47],
  ['a preview', () => editOffer('oak-board', (offer) => ({ ...offer, stock: 50 }), false), 7],
])('an order is placed during %s, and its sale is kept', async (_, edit, left) => {
  const result = await holdOpen(edit, async () => {
    await sellBoards(3);
    expect(await boardsLeft()).toBe(7);
  });
  accepted(result);
  expect(await boardsLeft()).toBe(left);
});

test('an order is placed while an import rewrites the shop and everything about its product', async () => {
  const catalogue = sampleCatalogue();
  for (const product of catalogue.products) {
    Object.assign(product, {
      name: `New ${product.name}`,
      sku: `N-${product.path}`,
      price: 9900,
      active: false,
    });
    product.options = product.options?.map((option) => ({ ...option, label: `New ${option.label}` }));
  }
  await offerCode();
  const shopper = await newCustomer();
  const result = await holdOpen(
    () => importCatalogue({ ...catalogue, shop: { name: 'Renamed' } }),
    async () => {
      accepted(await shopper.change(await shopper.add('cushion', { fabric: 'linen' }), { fabric: 'velvet' }));
      await shopper.add('oak-board');
      accepted(await setBasketCode(shopper, 'FIVE'));
      expect((await shopper.order()).lines).toHaveLength(2);
    },
  );
  accepted(result);
});

test.each([{ type: 'change-value', label: 'Flax' }, { type: 'retire-value' }])(
  'a variant is sold during a library edit of its value, and its sale is kept: $type',
  async (edit) => {
    await editOffer('cushion', (offer, archive) => {
      const varied = setAxes(offer, ['fabric'], archive);
      return { ...varied, variants: varied.variants.map((variant) => ({ ...variant, stock: 4 })) };
    });
    const fabric = (await listLibrary()).find(({ key }) => key === 'fabric');
    const valueId = fabric.values.find(({ key }) => key === 'linen').id;
    const editing = { userId: (await newCustomer()).userId, confirmed: true };

    const result = await holdOpen(
      () => editLibrary(editing, fabric.id, { ...edit, valueId }),
      () => orderOf('cushion', { fabric: 'linen' }),
    );
    accepted(result);
    accepted(await editLibrary(editing, fabric.id, { type: 'restore-value', valueId }));
    expect((await findCatalogueProduct('cushion')).variants.map(({ stock }) => stock)).toEqual([4, 3, 4]);
  },
);

test('a sale that is made before an import reaches its product is kept, and is not logged as an edit', async () => {
  const others = Array.from({ length: 500 }, (_, index) => ({ name: `Bag ${index}`, price: 100 }));
  const products = [
    { ...listed('cushion'), price: 100 },
    ...others,
    { ...listed('oak-board'), price: 3100, stock: 10 },
  ];
  accepted(
    await holdOpen(
      () => importCatalogue({ products }),
      () => sellBoards(3),
    ),
  );
  expect(await boardsLeft()).toBe(7);
  expect((await listChanges({ size: 2 })).items.map(({ summary }) => summary)).toEqual([
    expect.stringContaining('base price'),
    expect.stringContaining('base price'),
  ]);
});

test('no more than the old count is sold during an import, and a smaller count ends at none left', async () => {
  const [early, late] = [newShopper(), newShopper()];
  for (const shopper of [early, late]) await shopper.add('oak-board', {}, 6);
  const result = await holdOpen(
    () => recount(2),
    async () => {
      const results = await Promise.all([early, late].map((shopper) => placeOrder(shopper, checkout)));
      expect(results.filter(({ ok }) => ok)).toHaveLength(1);
    },
  );
  accepted(result);
  expect(await boardsLeft()).toBe(0);
  refused(await addToBasket(newShopper(), { product: 'oak-board', options: {}, quantity: 1 }));
});

test('forgetting counted sales changes no count, and an order can still put its stock back', async () => {
  const order = await sellBoards(3);
  await forgetCountedSales();
  expect([await boardsLeft(), await pool()`select from variant_sales`]).toEqual([7, []]);
  await sellBoards(1);
  accepted(await command(order, cancel));
  expect(await boardsLeft()).toBe(9);
});
