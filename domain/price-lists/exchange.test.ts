import { describe, expect, test } from 'vitest';
import { changesFrom, priceAfter, repricerOf, withRate } from './currency-changes';
import { inShopCurrency, inTodaysCurrency } from './exchange';
import { rebaseList } from './rebase-list';

const change = (from, to, rate, roundTo: number | null = 1) => ({
  from,
  to,
  rate,
  roundTo,
  lastVersionId: 1,
});
const placed = (currency, rate, shopCurrency = 'GBP') => ({ currency, rate, shopCurrency });

describe('an order’s amount', () => {
  test.each([
    [6670, placed('EUR', 1.17), 5701],
    [-6670, placed('EUR', 1.17), -5701],
    [7600, placed('JPY', 190), 4000],
    [15_200, placed('KWD', 0.38), 4000],
    [4000, placed('GBP', 0.005, 'JPY'), 8000],
  ])('%i at %o is %i in the shop’s currency', (amount, order, expected) => {
    expect(inShopCurrency(amount, order)).toBe(expected);
  });

  test('goes through each later change of the shop’s currency, and is rounded once', () => {
    const shop = { currency: 'JPY', currencyChanges: [change('GBP', 'EUR', 1.2), change('EUR', 'JPY', 160)] };
    expect(inTodaysCurrency(100, placed('USD', 1.3), shop)).toBe(148);
    expect(inTodaysCurrency(100, placed('EUR', 1, 'EUR'), shop)).toBe(160);
  });

  test('counts as it is when the shop has come to use its currency', () => {
    const shop = { currency: 'EUR', currencyChanges: [change('GBP', 'EUR', 1.2)] };
    expect(inTodaysCurrency(6670, placed('EUR', 1.17), shop)).toBe(6670);
  });

  test('has no value until a missing rate is given, whether or not the change was recorded', () => {
    for (const currencyChanges of [[], [change('GBP', 'EUR', null, null)]]) {
      const shop = { currency: 'EUR', currencyChanges };
      expect(inTodaysCurrency(1000, placed('GBP', 1), shop)).toBeUndefined();
      const given = { ...shop, currencyChanges: withRate(shop, 'GBP', 1.2) };
      expect(inTodaysCurrency(1000, placed('GBP', 1), given)).toBe(1200);
    }
  });

  test('uses the latest change from a currency that the shop has had twice', () => {
    const currencyChanges = [change('GBP', 'EUR', 1.2), change('EUR', 'GBP', 0.8), change('GBP', 'USD', 1.3)];
    expect(changesFrom({ currency: 'USD', currencyChanges }, 'GBP')).toEqual([currencyChanges[2]]);
  });
});

describe('a price', () => {
  test('is converted and rounded, but never to nothing, and a rate per unit keeps its precision', () => {
    const by = repricerOf(change('GBP', 'EUR', 1.17, 100));
    expect([4000, 30, -30, 0].map(by.price)).toEqual([4700, 100, -100, 0]);
    expect(by.perUnit(30)).toBe(35);
  });

  test.each([
    ['GBP', 'EUR', 1250, 1250],
    ['GBP', 'JPY', 120_000, 1200],
    ['GBP', 'JPY', 1250, 13],
    ['JPY', 'GBP', 1200, 120_000],
    ['GBP', 'KWD', 1250, 12_500],
  ])('keeps its figure from %s to %s: %i is %i', (from, to, amount, expected) => {
    expect(priceAfter([change(from, to, 190, null)], amount)).toBe(expected);
  });
});

test('a price list goes on charging the same when the shop converts', () => {
  const toEuros = change('GBP', 'EUR', 1.25);
  expect(rebaseList({ currency: 'USD', rate: 1.3, roundTo: 50 }, toEuros)).toEqual({
    currency: 'USD',
    rate: 1.04,
    roundTo: 50,
  });
  expect(rebaseList({ currency: 'EUR', rate: 1.17, roundTo: 10 }, toEuros)).toEqual({
    currency: null,
    rate: 1,
    roundTo: 10,
  });
  expect(rebaseList({ currency: null, rate: 1, roundTo: 100 }, change('GBP', 'KWD', 0.38)).roundTo).toBe(
    1000,
  );
});
