import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { parcelSize } from '@/examples/collect-and-parcel/parcel-size';
import { startApi } from '@/testing/api';
import { boardsLeft, chargeTax, current, offerCode } from '@/testing/orders';
import { addCalculatedMethod, faults, switchOn, withPlugins } from '@/testing/plugins';
import { accepted, address, checkout, refused } from '@/testing/samples';
import { newShopper, stockSamples } from '@/testing/shop';
import { signedIn } from '@/testing/staff';
import { countStatements, statements } from '@/testing/statements';
import { checkOut } from '../checkout/check-out';
import { previewAnswers } from '../checkout/consult-plugins';
import { tryCode } from '../discounts/try-code';
import { installPlugins } from './installed';
import { savePlugin } from './save-settings';
import { findPluginProblems } from './view-settings';

let shopper: ReturnType<typeof newShopper>;

beforeEach(async () => {
  await stockSamples();
  shopper = newShopper();
  await shopper.add('oak-board');
});

const byCourier = { ...checkout, shippingMethod: 'courier' };
const sizes = { 'settings.smallPrice': '4', 'settings.longPrice': '12.50' };

async function withCourier(price, fields = {}) {
  withPlugins({ deliveryCalculators: [{ code: 'carrier', name: 'Carrier', timeoutMs: 50, price }] });
  await addCalculatedMethod('carrier', {}, fields);
}

async function withTax(rates, timeoutMs = 50) {
  withPlugins({ taxCalculators: [{ code: 'levy', name: 'Levy', timeoutMs, rates }] });
  await switchOn('tax', 'levy');
}

async function expectNothingOrdered() {
  expect([(await shopper.lines()).length, await boardsLeft()]).toEqual([1, 5]);
}

test('a shop with no plug-in asks the database for no settings of one', async () => {
  await countStatements(async () => accepted(await checkOut(shopper, checkout)));
  expect(statements.filter((statement) => statement.includes('from "plugin_settings"'))).toEqual([]);
});

describe('a delivery calculator', () => {
  test.each([
    [50, 400],
    [200, 1250],
    [201, undefined],
  ])('the example prices a curtain %i cm long at %s', async (drop, price) => {
    withPlugins({ deliveryCalculators: [parcelSize] });
    await addCalculatedMethod('parcel-size', sizes);
    await shopper.add('curtain', { width: 40, drop, fabric: 'cotton' });
    const placed = await checkOut(shopper, byCourier);
    if (price) expect(accepted(placed).order).toMatchObject({ delivery: price, deliveryName: 'Courier' });
    else expect(refused(placed).field).toBe('shippingMethod');
  });

  test('is told of the parcel and the place but not the person, and free delivery still applies', async () => {
    const price = vi.fn(() => ({ price: 900 }));
    await withCourier(price, { freeFrom: 2500 });
    expect(accepted(await checkOut(shopper, byCourier)).order.delivery).toBe(0);
    const [[parcel]] = price.mock.calls;
    expect(parcel.to).toEqual({ ...address, name: undefined });
    expect(parcel.lines).toMatchObject([{ product: 'oak-board', quantity: 1, amount: 2500 }]);
  });

  test.each(faults)('that %s stops only orders that need it', async (fault, price) => {
    await withCourier(price);
    for (const request of [byCourier, checkout])
      expect(refused(await checkOut(shopper, request)).detail).toContain(
        'cannot work out the price of delivery',
      );
    await expectNothingOrdered();
    expect((await findPluginProblems()).delivery).toContain(`“Carrier” ${fault}`);
    accepted(await checkOut(shopper, { ...checkout, shippingMethod: 'standard' }));
  });

  test.each([-1, 4.5, NaN, '400'])('cannot charge %s', async (price) => {
    await withCourier(() => ({ price }));
    expect(refused(await checkOut(shopper, byCourier)).code).toBe('unavailable');
  });

  test('cannot charge more than the shopper was shown, and a repeat gets the same order', async () => {
    let price = 400;
    await withCourier(() => ({ price }));
    const shown = await previewAnswers(shopper, { address: { country: 'GB' } });
    expect(shown.prices).toEqual({ courier: { price: 400 } });
    price = 500;
    expect(refused(await checkOut(shopper, { ...byCourier, expectedTotal: 2900 })).code).toBe(
      'total-changed',
    );
    const request = { ...byCourier, expectedTotal: 3000, idempotencyKey: 'key' };
    const { number } = accepted(await checkOut(shopper, request)).order;
    price = NaN;
    expect(accepted(await checkOut(shopper, request)).order.number).toBe(number);
  });

  test('leaves its orders whole when it is removed, and its method is no longer offered', async () => {
    await withCourier(() => ({ price: 400 }));
    const { order } = accepted(await checkOut(shopper, byCourier));
    installPlugins({});
    expect(await current(order)).toMatchObject({ deliveryName: 'Courier', total: 2900 });
    await shopper.add('oak-board');
    expect(refused(await checkOut(shopper, byCourier)).field).toBe('shippingMethod');
    expect((await findPluginProblems()).delivery).toContain('“carrier” is no longer installed');
  });

  test('prices the API’s totals', async () => {
    let price = 400;
    await withCourier(() => ({ price }));
    const api = await startApi();
    const { cookie } = await api('POST /basket/lines', { product: 'oak-board' });
    const totals = () => api('GET /basket/totals?shippingMethod=courier', undefined, { cookie });
    expect((await totals()).json).toMatchObject({ delivery: 400, total: 2900 });
    price = -1;
    expect((await totals()).status).toBe(503);
  });
});

describe('a tax calculator', () => {
  test('gives each item its rate and its reason, and is told amounts after the discount', async () => {
    const rates = vi.fn(() => [{ percent: 0.07 * 100 }, { percent: 0, untaxedReason: 'Freight is exempt' }]);
    await withTax(rates);
    await pool()`update shop set prices_include_tax = false`;
    await pool()`update delivery_methods set price = 500, free_from = null, tax_follows_goods = false`;
    await offerCode();
    accepted(await tryCode(shopper, 'FIVE', ''));
    const { order } = accepted(await checkOut(shopper, checkout));
    expect(rates.mock.calls[0][0].items).toMatchObject([
      { kind: 'line', amount: 2000 },
      { kind: 'delivery', amount: 500 },
    ]);
    expect(order).toMatchObject({ tax: 140, total: 2640, deliveryUntaxedReason: 'Freight is exempt' });
  });

  test('may leave a sale to the shop’s own rates', async () => {
    await chargeTax(20);
    await withTax(() => null);
    expect(accepted(await checkOut(shopper, checkout)).order.lines[0].taxPercent).toBe(20);
  });

  test.each([
    ...faults,
    ['gives too few rates', () => []],
    ['forgets to answer', () => undefined],
    ['gives a rate over 100', ({ items }) => items.map(() => ({ percent: 2000 }))],
  ])('that %s stops the order', async (_fault, rates) => {
    await chargeTax(20);
    await withTax(rates);
    expect(refused(await checkOut(shopper, checkout)).detail).toContain('cannot work out the VAT');
    await expectNothingOrdered();
  });

  test('that has been removed stops orders until the owner switches it off', async () => {
    await withTax(() => null);
    installPlugins({});
    expect(refused(await checkOut(shopper, checkout)).code).toBe('unavailable');
    expect((await findPluginProblems()).tax).toContain('no order can be placed');
    accepted(await savePlugin('tax', { code: 'levy', enabled: false }, {}, await signedIn('administrator')));
    accepted(await checkOut(shopper, checkout));
  });

  test('is asked with no transaction open, and its answer is not used for a basket that has changed', async () => {
    let open;
    await withTax(async ({ items }) => {
      open = await pool()`select from pg_stat_activity
        where datname = current_database() and state = 'idle in transaction'`;
      await shopper.add('cushion');
      return items.map(() => ({ percent: 5 }));
    }, 15_000);
    expect(refused(await checkOut(shopper, checkout)).code).toBe('basket-changed');
    expect(open).toHaveLength(0);
  });
});
