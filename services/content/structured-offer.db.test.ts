import { eq } from 'drizzle-orm';
import { beforeEach, expect, test } from 'vitest';
import { db } from '@/db/client';
import { definitionOf } from '@/db/content-types/registry';
import { findForSale } from '@/db/repositories/catalogue/find-product';
import { toItem } from '@/db/repositories/content/items';
import { readContent } from '@/db/repositories/content/read-content';
import { getShop } from '@/db/repositories/settings/settings';
import { content } from '@/db/schema/content';
import { newEditor } from '@/testing/content';
import { productId, reimport, stockSamples } from '@/testing/shop';
import { structuredData } from './structured-data';

async function dataOf(type, id, shared?) {
  const [[row], shop] = [await readContent(db(), definitionOf(type), eq(content.id, id)), await getShop()];
  const json = structuredData(toItem(row, shop), shop, await findForSale(id), undefined, shared);
  return json && JSON.parse(json);
}

const offerOf = async (path, shared?) => (await dataOf('product', await productId(path), shared)).offers;

beforeEach(stockSamples);

test('a product with priced options has an Offer at the price of its defaults', async () => {
  await reimport('cushion', (cushion) => (cushion.options[0].default = 'velvet'));
  expect(await offerOf('cushion')).toEqual({
    '@type': 'Offer',
    price: '52.00',
    priceCurrency: 'GBP',
    availability: 'https://schema.org/InStock',
    url: expect.stringMatching(/\/products\/cushion$/),
  });
});

test('a URL with options gives that variant’s price, SKU, stock and URL', async () => {
  await reimport('photo-mug', (mug) => (mug.variants[1].stock = 0));
  expect(await offerOf('photo-mug', { glaze: 'black' })).toMatchObject({
    price: '14.00',
    sku: 'MUG-B',
    availability: 'https://schema.org/OutOfStock',
    url: expect.stringContaining('o.glaze=black'),
  });
});

test('a product that still needs its measures is offered at the "from" price on its page', async () => {
  expect(await offerOf('roller-blind')).toMatchObject({ '@type': 'Offer', price: '39.00' });
  expect((await offerOf('roller-blind', { width: '100', drop: '150' })).price).toBe('69.00');
});

test('a sale gives its last day and the price that the page strikes through', async () => {
  await reimport('oak-board', (board) =>
    Object.assign(board, { price: 9000, terms: { salePrice: 2000, saleUntil: '2999-01-01' } }),
  );
  expect(await offerOf('oak-board')).toMatchObject({
    price: '20.00',
    priceValidUntil: '2999-01-01',
    priceSpecification: { priceType: 'https://schema.org/StrikethroughPrice', price: '25.00' },
  });
});

test.each([
  ['event', 'Event'],
  ['download', 'Product'],
])('a paid %s is described as %s, with an Offer', async (type, schemaType) => {
  const id = await (await newEditor()).publish(type, 'Weaving', { price: 1250 });
  expect(await dataOf(type, id)).toMatchObject({
    '@type': schemaType,
    offers: { '@type': 'Offer', price: '12.50' },
  });
});

test('a free download is not described as a product', async () => {
  expect(await dataOf('download', await (await newEditor()).publish('download', 'Leaflet'))).toBeUndefined();
});
