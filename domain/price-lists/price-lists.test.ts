import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from './convert';
import { priceListForm, readCountries } from './forms';
import { choosePriceList, type PriceList } from './price-list';
import { priceListJson } from './schema';

const list = (changes: Partial<PriceList>): PriceList => ({
  id: 1,
  key: 'eu',
  name: 'Europe',
  currency: 'EUR',
  shopCurrency: 'GBP',
  countries: [],
  groupId: null,
  rate: 1,
  percent: 0,
  roundTo: 1,
  ...changes,
});

test.each([
  [4000, { rate: 1.17, roundTo: 10 }, 4680],
  [1200, { rate: 1.17, roundTo: 10 }, 1400],
  [500, { rate: 1.17, roundTo: 10 }, 590],
  [-500, { rate: 1.17, roundTo: 10 }, -590],
  // As a float, 100 × 1.005 is just under 100.5.
  [100, { rate: 1.005 }, 101],
  // Rounding after the rate and again after the percentage would give 2.
  [1, { rate: 1.5, percent: -10 }, 1],
  [4000, { currency: 'GBP', percent: -12.5 }, 3500],
  [4099, { currency: 'JPY', rate: 190.5 }, 7809],
  [4099, { currency: 'JPY', rate: 190.5, roundTo: 100 }, 7800],
  [4099, { currency: 'KWD', rate: 0.389, roundTo: 5 }, 15_945],
  [7800, { shopCurrency: 'JPY', currency: 'KWD', rate: 0.00204 }, 15_912],
  [15_945, { shopCurrency: 'KWD', currency: 'JPY', rate: 490 }, 7813],
  [1_000_000_000, { shopCurrency: 'VND', currency: 'KWD', rate: 0.00001207 }, 12_070_000],
])('%i with %o becomes %i', (amount, changes, expected) => {
  expect(convert(amount, list(changes))).toBe(expected);
});

test('a converted amount is the nearest multiple of the step, and a discount mirrors a charge', () => {
  const whole = (min: number, max: number) => fc.integer({ min, max });
  fc.assert(
    fc.property(whole(1, 1e7), whole(1, 1e6), whole(1, 500), (amount, tenThousandths, roundTo) => {
      const conversion = list({ rate: tenThousandths / 1e4, roundTo });
      const converted = convert(amount, conversion);
      expect(converted % roundTo).toBe(0);
      expect(Math.abs(converted * 1e4 - amount * tenThousandths)).toBeLessThanOrEqual(roundTo * 5e3);
      expect(convert(-amount, conversion) + converted).toBe(0);
    }),
    { seed: 18 },
  );
});

test.each([
  ['GB', [], undefined],
  ['DE', [], 'eu'],
  ['DE', [9], 'eu'],
  ['GB', [7], 'trade'],
  ['FR', [7], 'trade'],
  ['DE', [7], 'trade-de'],
])('someone in %s with the groups %j gets the list %s', (country, groupIds, key) => {
  const lists = [
    list({ key: 'eu', countries: ['DE', 'FR'] }),
    list({ key: 'trade', groupId: 7 }),
    list({ key: 'trade-de', groupId: 7, countries: ['DE'] }),
    list({ key: 'unused' }),
  ];
  expect(choosePriceList(lists, { country, groupIds })?.key).toBe(key);
});

test.each([
  { rate: 0 },
  { rate: 1.123456789 },
  { percent: -100 },
  { roundTo: 0.1 },
  { currency: 'EURO' },
  { countries: ['XX'] },
])('a list with %o is refused at that field', (wrong) => {
  expect(priceListJson.safeParse({ key: 'eu', ...wrong }).error?.issues[0].path[0]).toBe(
    Object.keys(wrong)[0],
  );
});

test('countries are read as names or codes, in any case, once each', () => {
  expect(readCountries('germany, at be\nUnited States; DE,')).toEqual({
    ok: true,
    value: ['DE', 'AT', 'BE', 'US'],
  });
  expect(readCountries('France, Narnia')).toMatchObject({
    problem: { detail: expect.stringContaining('“Narnia”') },
  });
});

test('the form reads a comma as a decimal mark, and the rounding in the list’s currency', () => {
  const typed = {
    name: 'Kuwait',
    currency: 'KWD',
    countries: 'KW',
    rate: '0,389',
    percent: '−5%',
    roundTo: '0.250',
  };
  expect(priceListForm('KWD', 'GBP').parse(typed)).toMatchObject({ rate: 0.389, percent: -5, roundTo: 250 });
});
