import { beforeEach, describe, expect, test } from 'vitest';
import { pool } from '@/db/client';
import { editBasket } from '@/db/repositories/basket/edit-basket';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { mergeBaskets } from '@/db/repositories/basket/merge-baskets';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import { setBasketCountry } from '@/db/repositories/basket/set-country';
import { loadTerms } from '@/db/repositories/basket/terms';
import { saveMethod } from '@/db/repositories/delivery/delivery';
import { reorder } from '@/db/repositories/orders/reorder';
import { saveBasketAs } from '@/db/repositories/saved-orders/manage-saved-orders';
import { findSavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { goodsOf } from '@/domain/basket/goods';
import { NO_ANSWERS } from '@/domain/basket/plugin-answers';
import { quoteGoods } from '@/domain/basket/quote';
import { allChanges, reviewBasket } from '@/domain/basket/review';
import { parcelOf } from '@/domain/checkout/plugin-questions';
import { startApi } from '@/testing/api';
import { offerCode } from '@/testing/orders';
import { euros, inCologne, sellIn } from '@/testing/price-lists';
import { accepted, checkout, refused, valueOf } from '@/testing/samples';
import { newCustomer, newShopper, reimport, stockSamples } from '@/testing/shop';
import { checkOut } from '../checkout/check-out';
import { removePriceList } from './remove-price-list';

const CUSHION = { fabric: 'velvet', monogram: 'MW' };
const abroad = { ...checkout, address: inCologne };

beforeEach(async () => {
  await stockSamples();
  await sellIn();
});

async function withCushion(country: string, shopper = newShopper()) {
  accepted(await setBasketCountry(shopper, country));
  return { ...shopper, lineId: await shopper.add('cushion', CUSHION) };
}

/** The basket's currency and subtotal, and each change's code and figures. */
function summarise(basket) {
  const review = reviewBasket(basket);
  return [
    basket.context.currency,
    review.subtotal,
    ...allChanges(review).map(({ code, from, to }) => `${code} ${from} ${to}`),
  ];
}

const seenBy = async (shopper) => summarise(await getBasket(shopper));
const moveTo = async (shopper, country) =>
  summarise(accepted(await setBasketCountry(shopper, country)).basket);

describe('a basket', () => {
  test('changes country, there and back, with no drift', async () => {
    const shopper = await withCushion('GB');
    expect(await moveTo(shopper, 'DE')).toEqual(['EUR', 6670]);
    expect(await seenBy(shopper)).toEqual(['EUR', 6670]);
    expect(await moveTo(shopper, 'US')).toEqual(['GBP', 5700]);
    expect(await seenBy(shopper)).toEqual(['GBP', 5700]);
  });

  test('reports a new rate until it is accepted, even after a move within the list', async () => {
    const shopper = await withCushion('GB');
    await moveTo(shopper, 'DE');
    await sellIn({ ...euros, rate: 1.2 });
    const repriced = ['EUR', 6840, 'repriced 4680 4800', 'repriced 1400 1440', 'repriced 590 600'];
    expect(await seenBy(shopper)).toEqual(repriced);
    expect(await moveTo(shopper, 'FR')).toEqual(repriced);
    accepted(await editBasket(shopper, { type: 'accept' }));
    expect(await seenBy(shopper)).toEqual(['EUR', 6840]);
  });

  test('carries a real change into the new list, and back', async () => {
    const shopper = await withCushion('GB');
    await reimport('cushion', (cushion) => (valueOf(cushion, 'fabric', 'velvet').price = 1500));
    expect(await moveTo(shopper, 'DE')).toEqual(['EUR', 7030, 'repriced 1400 1760']);
    expect(await moveTo(shopper, 'GB')).toEqual(['GBP', 6000, 'repriced 1200 1500']);
  });

  test('does not report a change that a hand-set price does not follow', async () => {
    const shopper = await withCushion('GB');
    await reimport('cushion', (cushion) => Object.assign(cushion, { price: 4500, prices: { eu: 5000 } }));
    expect(await moveTo(shopper, 'DE')).toEqual(['EUR', 6990]);
  });

  test('goes back to the shop’s prices when its list is removed, and an edit stores the whole line in them', async () => {
    const shopper = await withCushion('DE');
    accepted(await removePriceList('eu'));
    expect(await seenBy(shopper)).toEqual(['GBP', 5700]);
    accepted(await shopper.change(shopper.lineId, { fabric: 'linen' }));
    expect(await seenBy(shopper)).toEqual(['GBP', 5300]);
  });

  test('keeps a guest’s country on signing in', async () => {
    const customer = await withCushion('GB', await newCustomer());
    const guest = await withCushion('DE');
    await mergeBaskets({ basketToken: guest.basketToken, userId: customer.userId });
    expect(await seenBy(customer)).toEqual(['EUR', 13_340]);
  });

  test.each([
    [{ currency: 'JPY', rate: 190.5, roundTo: 10 }, 10_860],
    [{ currency: 'KWD', rate: 0.389, roundTo: 5 }, 22_175],
  ])('is ordered in %o', async (list, subtotal) => {
    await sellIn({ ...euros, ...list });
    const { order } = accepted(await checkOut(await withCushion('DE'), abroad));
    expect(order).toMatchObject({ currency: list.currency, subtotal });
  });
});

test('a group’s list is for its members alone, and leaving the group is a real change of price', async () => {
  await sellIn({ key: 'trade', group: 'Trade', percent: -20 });
  const member = await newCustomer();
  await pool()`insert into group_members select ${member.userId}, id from groups`;
  expect(await seenBy(await withCushion('GB', member))).toEqual(['GBP', 4560]);
  expect(await seenBy(await withCushion('GB', await newCustomer()))).toEqual(['GBP', 5700]);
  await pool()`delete from group_members`;
  expect(await seenBy(member)).toEqual([
    'GBP',
    5700,
    'repriced 3200 4000',
    'repriced 960 1200',
    'repriced 400 500',
  ]);
});

test('a saved order follows its owner’s country, and still reports a real change', async () => {
  const customer = await withCushion('DE', await newCustomer());
  const id = accepted(await saveBasketAs(customer, 'Cushions'));
  const saved = async () => summarise((await findSavedOrder(customer.userId, id))!.basket);
  await moveTo(customer, 'GB');
  expect(await saved()).toEqual(['GBP', 5700]);
  await reimport('cushion', (cushion) => (cushion.price = 4500));
  expect(await saved()).toEqual(['GBP', 6200, 'repriced 4000 4500']);
});

test('a re-order in another currency says what the order came to, and what has really changed', async () => {
  const { order } = accepted(await checkOut(await withCushion('DE'), abroad));
  await reimport('cushion', (cushion) => (cushion.price = 4500));
  const source = { type: 'order', number: order.number, token: order.token } as const;
  const { basket, notices } = accepted(await reorder(newShopper(), { source }));
  expect(summarise(basket)).toEqual(['GBP', 6200, 'repriced 4000 4500']);
  expect(notices).toEqual([
    'That came to €66.70 at the time. It has been added at the prices that apply to you now.',
  ]);
});

test('delivery, its threshold and surcharge, a plug-in’s price and a code’s amounts all follow the list', async () => {
  const [zone] = (await loadTerms()).zones;
  const method = { zoneId: zone.id, name: 'Courier', price: 850, freeFrom: 10_000, taxClass: 'standard' };
  accepted(await saveMethod(method, zone.methods[0].id));
  await reimport('cushion', (cushion) => (cushion.terms = { deliverySurcharge: 200 }));
  await offerCode({ minimumSpend: 5800 });
  const shopper = await withCushion('DE');
  accepted(await setBasketCode(shopper, 'FIVE'));
  const api = await startApi();
  const totals = async () =>
    (await api('GET /basket/totals', undefined, { cookie: `basket=${shopper.basketToken}` })).json;
  expect(await totals()).toMatchObject({ currency: 'EUR', discount: 0, delivery: 990 + 230, total: 7890 });
  await shopper.add('cushion', CUSHION);
  expect(await totals()).toMatchObject({ subtotal: 13_340, discount: 590, delivery: 460 });

  const basket = await getBasket(shopper);
  const review = reviewBasket(basket);
  const zones = [{ ...zone, methods: [{ ...zone.methods[0], key: 'van', kind: 'plugin' as const }] }];
  const terms = { ...(await loadTerms()), zones };
  const choice = { to: inCologne };
  expect(parcelOf({ review, terms, choice, context: basket.context })).toMatchObject({
    currency: 'GBP',
    lines: [{ amount: 11_400 }],
  });
  const answers = { ...NO_ANSWERS, prices: { van: { price: 2000 } } };
  expect(quoteGoods(goodsOf(review), terms, choice, basket.context, answers).delivery).toBe(2340 + 460);
});

describe('an address in another list’s country', () => {
  test.each([undefined, 5700])(
    'is refused with the new total when %s is expected, and then placed',
    async (expectedTotal) => {
      const shopper = await withCushion('GB');
      const problem = refused(await checkOut(shopper, { ...abroad, expectedTotal }));
      expect(problem).toMatchObject({ code: 'total-changed', total: 6670, currency: 'EUR' });
      expect(await seenBy(shopper)).toEqual(['EUR', 6670]);
      expect(accepted(await checkOut(shopper, abroad)).order).toMatchObject({ currency: 'EUR', total: 6670 });
    },
  );

  test('is placed at once by someone who expects that total', async () => {
    const { order } = accepted(await checkOut(await withCushion('DE'), { ...checkout, expectedTotal: 5700 }));
    expect(order).toMatchObject({ currency: 'GBP', total: 5700 });
  });

  test('is refused when another currency is expected', async () => {
    const request = { ...abroad, expectedTotal: 6670, expectedCurrency: 'GBP' };
    expect(refused(await checkOut(await withCushion('DE'), request))).toMatchObject({ currency: 'EUR' });
  });

  test('is refused when the same figure would be charged in another currency', async () => {
    await sellIn({ ...euros, rate: 1 });
    const problem = refused(await checkOut(await withCushion('GB'), { ...abroad, expectedTotal: 5700 }));
    expect(problem).toMatchObject({ total: 5700, currency: 'EUR' });
  });
});

test('the shop’s API gives the basket’s country its prices, and nobody another list’s', async () => {
  await sellIn({ key: 'trade', group: 'Trade' });
  await reimport('cushion', (cushion) => (cushion.prices = { eu: 4900, trade: 3111 }));
  const api = await startApi();
  expect((await api('PUT /basket/country', { country: 'XX' })).json).toMatchObject({
    status: 422,
    field: 'country',
  });
  const { json, cookie } = await api('PUT /basket/country', { country: 'de' });
  expect(json).toMatchObject({ currency: 'EUR', country: 'DE' });

  const get = async (path: string, headers = { cookie }) =>
    (await api(`GET ${path}`, undefined, headers)).json;
  const product = await get('/products/cushion');
  expect([product.currency, product.price, valueOf(product, 'fabric', 'velvet').price]).toEqual([
    'EUR',
    4900,
    1400,
  ]);
  expect(await get('/search?q=cushion')).toMatchObject({
    currency: 'EUR',
    items: [{ price: 4900, lowestPrice: 4900 }],
  });
  expect(await get('/products?min=49&max=49')).toMatchObject({
    currency: 'EUR',
    items: [{ path: 'cushion' }],
  });
  const atHome = await get('/products/cushion?country=GB');
  expect(atHome.price).toBe(4000);
  expect(JSON.stringify([product, atHome])).not.toContain('3111');
});
