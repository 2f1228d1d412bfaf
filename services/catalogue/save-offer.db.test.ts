import { beforeEach, expect, test } from 'vitest';
import { listChanges } from '@/db/repositories/catalogue/change-log';
import { exportCatalogue, findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { findEditable } from '@/db/repositories/catalogue/find-editable';
import { saveBasketAs } from '@/db/repositories/saved-orders/manage-saved-orders';
import { offerValue, retireValue, setAxes, suggestReplacement } from '@/domain/catalogue/edit-offer';
import { offerOf } from '@/domain/catalogue/offer';
import { findReplacement } from '@/domain/customisations/option';
import { accepted, listed, optionOf, refused, sampleCatalogue, valueOf } from '@/testing/samples';
import { editOffer, newCustomer, newShopper, productId, reimport, stockSamples } from '@/testing/shop';
import { saveOffer } from './save-offer';

const log = async () => (await listChanges({ size: 50 })).items;
const repriceVelvet = (offer) => void (valueOf(offer, 'fabric', 'velvet').price = 1500);

beforeEach(stockSamples);

test('saving every product unchanged changes nothing, and no line reports a change', async () => {
  const shopper = newShopper();
  await shopper.add('photo-mug', { glaze: 'black' });
  await shopper.add('cushion', { fabric: 'velvet', trims: ['piping'], rush: true });
  for (const { path } of sampleCatalogue().products)
    expect(accepted(await editOffer(path!, () => undefined)).changes).toEqual([]);
  expect((await shopper.lines()).flatMap(({ changes }) => changes)).toEqual([]);
  expect((await exportCatalogue()).products).toEqual(sampleCatalogue().products);
});

test('a preview counts only the baskets and saved orders that have the value, and saves nothing', async () => {
  const customer = await newCustomer();
  await customer.add('cushion', { fabric: 'velvet' });
  await customer.add('cushion', { fabric: 'velvet', colour: 'navy' });
  await saveBasketAs(customer, 'Velvet');
  await newShopper().add('cushion', { fabric: 'velvet' });
  await newShopper().add('cushion', { fabric: 'linen' });

  expect(accepted(await editOffer('cushion', repriceVelvet, false))).toEqual({
    changes: ['Repriced Fabric: Velvet from +£12.00 to +£15.00'],
    products: 1,
    baskets: 2,
    savedOrders: 1,
  });
  expect(await findCatalogueProduct('cushion')).toEqual(listed('cushion'));
  expect(await log()).toEqual([]);
});

test('the log says who changed what, imports included', async () => {
  await editOffer('cushion', repriceVelvet);
  await reimport('oak-board', (board) => (board.stock = 9));
  expect(await log()).toMatchObject([
    { source: 'import', productName: 'Oak board', summary: 'Changed the stock of the product from 5 to 9' },
    {
      who: 'editor@example.com',
      productName: 'Cushion',
      summary: 'Repriced Fabric: Velvet from +£12.00 to +£15.00',
    },
  ]);
});

test('a retired value names its replacement, and comes back with its variant as it was', async () => {
  const shopper = newShopper();
  await shopper.add('photo-mug', { glaze: 'black' });

  accepted(
    await editOffer('photo-mug', (offer) =>
      suggestReplacement(retireValue(offer, 'glaze', 'black'), 'glaze', 'black', 'white'),
    ),
  );
  const { product, today, changes } = await shopper.line();
  expect([today.unitPrice, changes[0].code]).toEqual([1400, 'choice-retired']);
  expect(findReplacement(optionOf(product, 'glaze'), 'black')?.label).toBe('White');

  accepted(
    await editOffer('photo-mug', (offer, archive) =>
      offerValue(offer, offer.options[0], valueOf(archive, 'glaze', 'black'), archive),
    ),
  );
  expect(await findCatalogueProduct('photo-mug')).toEqual(listed('photo-mug'));
  expect((await shopper.line()).changes).toEqual([]);
});

test('giving a product variants leaves its stored lines whole', async () => {
  const shopper = newShopper();
  await shopper.add('cushion', { colour: 'navy' });
  accepted(await editOffer('cushion', (offer, archive) => setAxes(offer, ['fabric', 'colour'], archive)));
  expect((await findCatalogueProduct('cushion'))?.variants).toHaveLength(9);
  expect(await shopper.line()).toMatchObject({ total: 4000, changes: [] });
});

test('a draft that contradicts itself is refused in the editor’s terms', async () => {
  expect(refused(await editOffer('curtain', (offer) => void offer.options.shift())).detail).toMatch(
    /^Fabric, Cotton: .*width/,
  );
});

test('a sale made while the screen was open is not undone, but another editor’s work stops the save', async () => {
  const { userId } = await newCustomer();
  const id = await productId('oak-board');
  const opened = offerOf((await findEditable(id))!.product);
  const saveAt = (price) =>
    saveOffer({ userId, confirmed: true }, id, { opened, draft: { ...opened, price } });
  const shopper = newShopper();
  await shopper.add('oak-board', {}, 2);
  await shopper.order();

  accepted(await saveAt(2600));
  expect(refused(await saveAt(2700)).code).toBe('conflict');
  expect(await findCatalogueProduct('oak-board')).toMatchObject({ price: 2600, stock: 3 });
});
