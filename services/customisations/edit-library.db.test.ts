import { beforeEach, expect, test } from 'vitest';
import { exportCatalogue, findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { listProducts } from '@/db/repositories/catalogue/list-products';
import { listLibrary } from '@/db/repositories/customisations/library';
import { retireValue, setAxes } from '@/domain/catalogue/edit-offer';
import { namesFound } from '@/testing/content';
import { accepted, listed, optionOf, refused, sampleCatalogue, valueOf } from '@/testing/samples';
import { editOffer, newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { addLibraryType } from './add-library-type';
import { editLibrary } from './edit-library';

let userId;
const typeOf = async (key) => (await listLibrary()).find((type) => type.key === key)!;
const idOf = async (type, key) => (await typeOf(type)).values.find((value) => value.key === key)!.id;
const edit = async (key, change, confirmed = true) =>
  editLibrary({ userId, confirmed }, (await typeOf(key)).id, change);

beforeEach(async () => {
  await stockSamples();
  ({ userId } = await newCustomer());
});

test('a rename is previewed across products, and reaches them all once confirmed', async () => {
  await newShopper().add('curtain', { width: 100, drop: 100, fabric: 'linen' });
  const rename = {
    type: 'change-value',
    valueId: await idOf('fabric', 'linen'),
    label: 'Flax',
    swatch: '#ccbb99',
  };

  expect(accepted(await edit('fabric', rename, false))).toEqual({
    changes: ['Renamed Fabric: Linen to Flax', 'On Cushion, Made-to-measure curtain'],
    products: 2,
    baskets: 1,
    savedOrders: 0,
  });
  expect(await findCatalogueProduct('curtain')).toEqual(listed('curtain'));

  await edit('fabric', rename);
  expect(await namesFound('flax')).toHaveLength(2);
  for (const path of ['cushion', 'curtain']) {
    expect(valueOf((await findCatalogueProduct(path))!, 'fabric', 'linen')).toMatchObject({
      label: 'Flax',
      swatch: '#ccbb99',
    });
  }
});

test('a value cannot be renamed to another’s label, though its own case can change', async () => {
  const rename = async (label) =>
    edit('fabric', { type: 'change-value', valueId: await idOf('fabric', 'linen'), label });
  expect(refused(await rename('VELVET')).detail).toBe('Fabric already has Velvet.');
  expect(accepted(await rename('LINEN')).changes[0]).toBe('Renamed Fabric: Linen to LINEN');
});

test('the preview of retiring a default says what a product will start on', async () => {
  const [valueId, replacementId] = [await idOf('fabric', 'cotton'), await idOf('fabric', 'velvet')];
  const { changes } = accepted(await edit('fabric', { type: 'retire-value', valueId, replacementId }, false));
  expect(changes).toContain('Fabric now starts on Velvet, at +£12.00');
});

test('retiring a default hands it to the replacement, reprices listings, and is undone exactly', async () => {
  const valueId = await idOf('fabric', 'cotton');
  accepted(
    await edit('fabric', { type: 'retire-value', valueId, replacementId: await idOf('fabric', 'linen') }),
  );
  expect(optionOf((await findCatalogueProduct('cushion'))!, 'fabric').default).toBe('linen');
  expect((await listProducts({})).items[0].lowestPrice).toBe(4800);

  accepted(await edit('fabric', { type: 'restore-value', valueId }));
  expect((await exportCatalogue()).products).toEqual(sampleCatalogue().products);
});

test('restoring leaves alone what a product retired for itself', async () => {
  const valueId = await idOf('fabric', 'linen');
  await editOffer('cushion', (offer) => retireValue(offer, 'fabric', 'linen'));
  await edit('fabric', { type: 'retire-value', valueId });
  await edit('fabric', { type: 'restore-value', valueId });
  expect(valueOf((await findCatalogueProduct('cushion'))!, 'fabric', 'linen')).toBeUndefined();
  expect(await findCatalogueProduct('curtain')).toEqual(listed('curtain'));
});

test('a variant of two retired values returns with the second, in either order', async () => {
  await editOffer('cushion', (offer, archive) => setAxes(offer, ['fabric', 'colour'], archive));
  const counts = [];
  for (const type of ['retire-value', 'restore-value']) {
    for (const [option, key] of [
      ['fabric', 'velvet'],
      ['colour', 'navy'],
    ]) {
      accepted(await edit(option, { type, valueId: await idOf(option, key) }));
      counts.push((await findCatalogueProduct('cushion'))?.variants?.length);
    }
  }
  expect(counts).toEqual([6, 4, 6, 9]);
});

test('a whole type is retired and restored', async () => {
  const shopper = newShopper();
  await shopper.add('cushion', { monogram: 'A' });
  accepted(await edit('monogram', { type: 'retire' }));
  expect((await shopper.line()).changes).toMatchObject([{ code: 'option-retired' }]);
  accepted(await edit('monogram', { type: 'restore' }));
  expect((await shopper.line()).changes).toEqual([]);
});

test('what a product depends on cannot be retired from under it', async () => {
  expect(refused(await edit('drop', { type: 'retire' })).detail).toMatch(
    /^That would break Made-to-measure curtain/,
  );
  expect(
    refused(await edit('lining', { type: 'retire-value', valueId: await idOf('lining', 'blackout') })).detail,
  ).toContain('Weighted hem');
  expect((await exportCatalogue()).products).toEqual(sampleCatalogue().products);
});

test('what no product has ever offered is deleted outright', async () => {
  refused(await addLibraryType(userId, { label: 'fabric', kind: 'choice', unit: 'cm' }));
  accepted(await addLibraryType(userId, { label: 'Fabric', kind: 'multi', unit: 'cm' }));
  accepted(await edit('fabric-2', { type: 'add-value', label: 'Crème silk' }));
  accepted(await edit('fabric-2', { type: 'retire-value', valueId: await idOf('fabric-2', 'creme-silk') }));
  expect((await typeOf('fabric-2')).values).toEqual([]);
  accepted(await edit('fabric-2', { type: 'retire' }));
  expect(await typeOf('fabric-2')).toBeUndefined();
});
