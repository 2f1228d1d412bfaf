import { beforeEach, expect, test } from 'vitest';
import { chargeTax, markPaid } from '@/testing/orders';
import { accepted } from '@/testing/samples';
import { newShopper, reimport, stockSamples } from '@/testing/shop';
import { loadTerms } from '../basket/terms';
import { saveMethod } from './delivery';

const sell = (path, price, taxClass) =>
  reimport(path, (product) => Object.assign(product, { price, terms: { taxClass } }));

async function chargeForDelivery(price, taxFollowsGoods) {
  const [zone] = (await loadTerms()).zones;
  const method = { zoneId: zone.id, name: 'Post', price, taxClass: 'standard', taxFollowsGoods };
  accepted(await saveMethod(method, zone.methods[0].id));
}

async function orderOfAll(...products) {
  const shopper = newShopper();
  for (const product of products) await shopper.add(product);
  return shopper.order();
}

beforeEach(async () => {
  await stockSamples();
  await sell('cushion', 2100, 'reduced');
  await chargeTax(20);
  await chargeTax(5, 'reduced');
});

test.each([
  [false, 205],
  [true, 130],
])(
  '21.00 at five per cent with delivery of 6.30, following its goods %s, has tax of %i',
  async (follows, tax) => {
    await chargeForDelivery(630, follows);
    expect(await orderOfAll('cushion')).toMatchObject({ total: 2730, tax });
  },
);

test('delivery of mixed goods is split between their rates, on the order and on its invoice', async () => {
  await sell('oak-board', 4200, 'standard');
  await chargeForDelivery(630, true);
  const order = await markPaid((await orderOfAll('cushion', 'oak-board')).number);
  expect(order.taxes).toEqual([
    { taxPercent: 20, tax: 770, gross: 4620 },
    { taxPercent: 5, tax: 110, gross: 2310 },
  ]);
  expect(order.invoices[0].rows.slice(2)).toMatchObject([
    { text: 'Post', taxPercent: 20, tax: 70, gross: 420 },
    { text: 'Post', taxPercent: 5, tax: 10, gross: 210 },
  ]);
});
