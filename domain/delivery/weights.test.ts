import { expect, test } from 'vitest';
import { accepted, refused } from '@/testing/samples';
import { readWeight, stillTyped } from '../shared/typed-weights';
import { inImperial } from '../shared/weights';
import { deliveryOptions } from './delivery';
import { describeBands, parseBands } from './forms';

test.each([
  ['metric', '5 lb: 8', '5 lb: 8.00'],
  ['imperial', '5: 8', '5 lb: 8.00'],
  ['imperial', '5 LBS 8', '5 lb: 8.00'],
  ['imperial', '0.125 lb = $8', '0.125 lb: 8.00'],
  ['imperial', '1lb 4oz: 8', '1 lb 4 oz: 8.00'],
  ['imperial', '2 kg: 8', '2 kg: 8.00'],
])('in a shop that is %s, the band "%s" opens as "%s"', (units, typed, opened) => {
  expect(describeBands(accepted(parseBands(typed, 'USD', units)), 'USD', units)).toBe(opened);
});

test('a weight that came in grams is shown as the roundest that it could have been', () => {
  expect([2268, 227, 567, 45].map((grams) => inImperial(grams).text)).toEqual([
    '5 lb',
    '8 oz',
    '1 lb 4 oz',
    '0.1 lb',
  ]);
  for (let grams = 0; grams < 1_000; grams++)
    expect(accepted(readWeight(inImperial(grams).text, 'g')).grams).toBe(grams);
});

test('what was typed is forgotten once the grams differ', () => {
  expect([stillTyped(227, '0.5 lb')?.text, stillTyped(300, '0.5 lb')]).toEqual(['0.5 lb', undefined]);
});

test.each(['heavy', '5 st', '-1', '1,000', '4 oz 1 lb', '2000000 kg'])('"%s" is not a weight', (typed) => {
  expect(refused(readWeight(typed, 'lb')).detail).toContain('such as 250 g');
});

test.each([
  [[2268], 800],
  [Array(5).fill(454), 800],
  [Array(10).fill(227), 800],
  [Array(80).fill(28), 800],
  [Array(81).fill(28), 1200],
  [[2268, 3], 1200],
])('a parcel of exactly 5 lb is in that band, and any heavier one is not (%#)', (weights, price) => {
  const bands = accepted(parseBands('5 lb: 8\n10 lb: 12', 'USD'));
  const zones = [{ places: [], methods: [{ kind: 'weight', bands, freeFrom: null }] }];
  const goods = weights.map((weightGrams) => ({
    delivered: true,
    surcharge: 0,
    weightGrams,
    imperialGrams: inImperial(weightGrams).exactGrams,
  }));
  expect(deliveryOptions(zones, goods, { country: 'US' }, 0)[0].price).toBe(price);
});
