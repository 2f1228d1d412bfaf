import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { addDays, addWorkingDays, dateIn } from '@/domain/shared/dates';
import { placeOrder } from '@/services/checkout/place-order';
import { chargeTax, command, current, markPaid, offerCode, subjects } from '@/testing/orders';
import { worded } from '@/testing/phrases';
import { accepted, address, checkout, optionOf, refused, valueOf } from '@/testing/samples';
import { newCustomer, newShopper, reimport, stockSamples } from '@/testing/shop';
import { mergeBaskets } from '../basket/merge-baskets';
import { setBasketCode } from '../basket/set-code';
import { loadTerms } from '../basket/terms';
import { findCatalogueProduct } from '../catalogue/export-catalogue';
import { listProducts } from '../catalogue/list-products';
import { saveMethod, saveZone } from '../delivery/delivery';
import { findDiscount } from '../discounts/discounts';
import { startAndStopSales } from '../pricing/listing-prices';
import { saveShop } from '../settings/settings';
import { deleteTaxClass, saveTaxRate } from '../tax/tax';

const today = () => dateIn('Europe/London', new Date());

async function withCode(product = 'cushion') {
  const shopper = newShopper();
  await shopper.add(product);
  accepted(await setBasketCode(shopper, ' five '));
  return shopper;
}

beforeEach(stockSamples);
afterEach(() => vi.useRealTimers());

describe('a code', () => {
  test.each([
    [{ maxUses: 3 }, 3],
    [{ maxUsesEach: 2 }, 2],
  ])('limited to %o is used %i times in a rush', async (limit, uses) => {
    await offerCode(limit);
    const shoppers = await Promise.all(Array.from({ length: 20 }, () => withCode()));
    const results = await Promise.all(
      shoppers.map((each) => placeOrder(each, { ...checkout, expectedTotal: 3500 })),
    );
    expect([results.filter(({ ok }) => ok).length, (await findDiscount(1)).uses]).toEqual([uses, uses]);
  });

  test('that runs out is never dropped silently, and a cancelled order gives its use back', async () => {
    await offerCode({ maxUses: 1 });
    const [first, second] = [await withCode(), await withCode()];
    const order = await first.order();
    expect(worded(refused(await placeOrder(second, checkout)).detail)).toContain('FIVE has been used up.');
    accepted(await command(order, { command: 'cancel', reason: '', restock: true }));
    expect(await second.order()).toMatchObject({ discountCode: 'FIVE', discount: 500, total: 3500 });
  });

  test('follows a guest who signs in, and is spent by one order', async () => {
    await offerCode();
    const [guest, user] = [await withCode(), await newCustomer()];
    await mergeBaskets({ basketToken: guest.basketToken, userId: user.userId });
    expect((await user.order()).total).toBe(3500);
    await user.add('cushion');
    expect((await user.order()).total).toBe(4000);
  });

  test('that leaves nothing to pay makes a paid order, with no way to pay', async () => {
    await offerCode({ kind: 'percent', value: 100 });
    const order = accepted(await placeOrder(await withCode(), { ...checkout, payment: undefined }, []));
    expect([order.status, order.payment, order.total, await subjects()]).toEqual([
      'paid',
      null,
      0,
      ['Your order is confirmed'],
    ]);
  });
});

test('an order is taxed by class and delivered by weight, and keeps its rates', async () => {
  await reimport('oak-board', (board) =>
    Object.assign(board, { weightGrams: 900, terms: { taxClass: 'reduced', deliverySurcharge: 100 } }),
  );
  await chargeTax(20);
  await chargeTax(5, 'reduced');
  const zoneId = accepted(await saveZone({ name: 'Home', places: [{ country: 'GB' }] }));
  const bands = [
    { upToGrams: 1000, price: 400 },
    { upToGrams: 9000, price: 1000 },
  ];
  accepted(
    await saveMethod({ zoneId, name: 'Parcel', kind: 'weight', price: 0, bands, taxClass: 'standard' }),
  );
  const shopper = newShopper();
  await shopper.add('oak-board', {}, 2);

  expect(refused(await placeOrder(shopper, { ...checkout, shippingMethod: 'standard' })).detail).toContain(
    'is by: Parcel.',
  );
  const { number } = await shopper.order();
  accepted(await saveTaxRate({ taxClass: 'reduced', percent: 9, places: [] }, 2));
  expect(await markPaid(number)).toMatchObject({
    delivery: 1200,
    total: 6200,
    taxes: [
      { taxPercent: 20, tax: 200, gross: 1200 },
      { taxPercent: 5, tax: 238, gross: 5000 },
    ],
  });
  expect(refused(await deleteTaxClass('reduced')).code).toBe('conflict');
});

test('a region is needed only where it decides something', async () => {
  accepted(
    await saveTaxRate({ taxClass: 'standard', percent: 7, places: [{ country: 'US', region: 'CA' }] }),
  );
  const shopper = newShopper();
  await shopper.add('cushion');
  expect(
    refused(
      await saveTaxRate({ taxClass: 'standard', percent: 1, places: [{ country: 'US', region: 'CA' }] }),
    ).field,
  ).toBe('places');
  const to = (changes) => placeOrder(shopper, { ...checkout, address: { ...address, ...changes } });
  expect(refused(await to({ country: 'US' })).field).toBe('address.region');
  expect(accepted(await to({ country: 'US', region: 'CA' })).tax).toBe(262);
});

test('the made-by date adds up the product’s and the options’ days, from the day of payment', async () => {
  await reimport('cushion', (cushion) => {
    cushion.terms = { leadDays: 10 };
    valueOf(cushion, 'fabric', 'velvet').leadDays = 3;
    optionOf(cushion, 'rush').leadDays = -5;
  });
  const shopper = newShopper();
  await shopper.add('cushion', { fabric: 'velvet', rush: true });
  const order = await shopper.order();
  expect([order.madeBy, (await markPaid(order.number)).madeBy]).toEqual([null, addWorkingDays(today(), 8)]);
});

test('a holiday puts off the made-by date, but not that of an order which is paid already', async () => {
  await reimport('oak-board', (board) => (board.terms = { leadDays: 3 }));
  const buy = async () => {
    const shopper = newShopper();
    await shopper.add('oak-board');
    return markPaid((await shopper.order()).number);
  };
  const before = await buy();
  const closures = [{ from: addDays(today(), 1), to: addDays(today(), 14) }];
  await saveShop({ closures });
  expect((await loadTerms()).closures).toEqual(closures);
  expect((await buy()).madeBy).toBe(addDays(before.madeBy, 14));
  expect((await current(before)).madeBy).toBe(before.madeBy);
});

test('a sale starts and stops by the shop’s date, in lists and in baskets, and survives an import that is silent on it', async () => {
  const terms = { salePrice: 2000, saleFrom: addDays(today(), 1), saleUntil: addDays(today(), 2) };
  await reimport('oak-board', (board) => (board.terms = terms));
  await reimport('oak-board');
  expect((await findCatalogueProduct('oak-board')).terms).toEqual(terms);
  const shopper = newShopper();
  await shopper.add('oak-board');

  const seen = [];
  for (const date of [0, 1, 2, 3].map((days) => addDays(today(), days))) {
    vi.setSystemTime(`${date}T12:00Z`);
    await startAndStopSales();
    const { lowestPrice, usualPrice } = (await listProducts({})).items.find(
      ({ path }) => path === 'oak-board',
    );
    const { total, changes } = await shopper.line();
    seen.push([lowestPrice, usualPrice, total, changes[0]?.code]);
  }
  expect(seen).toEqual([
    [2500, null, 2500, undefined],
    [2000, 2500, 2000, 'repriced'],
    [2000, 2500, 2000, 'repriced'],
    [2500, null, 2500, undefined],
  ]);
});

test('a variant with its own price is on sale only with its own sale price', async () => {
  await reimport('photo-mug', (mug) => {
    mug.terms = { salePrice: 100 };
    mug.variants[1].salePrice = 900;
  });
  const shopper = newShopper();
  for (const glaze of ['white', 'black']) await shopper.add('photo-mug', { glaze });
  expect((await shopper.lines()).map(({ total }) => total)).toEqual([1200, 900]);
});
