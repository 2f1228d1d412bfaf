import fc from 'fast-check';
import { expect, test } from 'vitest';
import { context, loaded } from '@/testing/samples';
import { previewProduct } from '../catalogue/preview-product';
import { configure } from './configure';
import { lowestPrice } from './lowest-price';
import { valuePrices } from './value-prices';

const { today } = context;

function leastWith(product, names) {
  const lowest = lowestPrice(product, today);
  const prices = valuePrices(product, today, lowest)
    .filter(({ surcharges }) => names.every((name) => name in surcharges))
    .map(({ extra, surcharges }) => names.reduce((sum, name) => sum + surcharges[name], lowest + extra));
  return Math.min(...prices);
}

test.each([
  ['cushion', ['fabric:cotton'], 4000],
  ['cushion', ['fabric:velvet'], 5200],
  ['cushion', ['fabric:velvet', 'trims:piping', 'colour:navy'], 5500],
  ['curtain', ['fabric:linen', 'lining:blackout'], 1530],
  ['photo-mug', ['glaze:black'], 1400],
])('the least %s with %j costs %i', (path, names, price) => {
  expect(leastWith(loaded(path), names)).toBe(price);
});

test('a product whose values all cost the same needs no rows', () => {
  expect(valuePrices(loaded('oak-board'), today, 2500)).toEqual([]);
});

test('the least price with some values is that of the cheapest configuration that has them', () => {
  const rule = fc.oneof(
    fc.integer({ min: 1, max: 900 }),
    fc.record({ percent: fc.integer({ min: 1, max: 50 }) }),
  );
  const amounts = fc.array(fc.integer({ min: 1000, max: 5000 }), { minLength: 2, maxLength: 2 });
  const rules = fc.array(rule, { minLength: 6, maxLength: 6 });
  const choice = (key, prices, more = {}) => ({
    key,
    label: key,
    kind: 'choice',
    required: true,
    values: ['a', 'b'].map((value, index) => ({ key: value, label: value, price: prices[index] })),
    ...more,
  });
  const keys = ['size', 'fabric', 'lining', 'trim'];
  const everyInput = keys.reduce(
    (inputs, key) => inputs.flatMap((input) => ['a', 'b', null].map((value) => ({ ...input, [key]: value }))),
    [{}],
  );

  fc.assert(
    fc.property(amounts, rules, fc.constantFrom(...everyInput), (bases, prices, filter) => {
      const product = previewProduct(loaded('cushion'), {
        price: 1000,
        options: [
          choice('size', []),
          choice('fabric', prices),
          choice('lining', prices.slice(2), { when: { option: 'fabric', in: ['a'] } }),
          choice('trim', prices.slice(4), { required: false }),
        ],
        variants: ['a', 'b'].map((size, index) => ({ options: { size }, price: bases[index] })),
      });
      const chosen = Object.entries(filter).filter(([, value]) => value);
      const sold = everyInput
        .map((input) => configure(product, input, context))
        .filter(({ issues }) => Object.keys(issues).length === 0)
        .filter(({ selections }) => chosen.every(([key, value]) => selections[key] === value));
      const names = chosen.map((pair) => pair.join(':'));
      expect(leastWith(product, names)).toBe(Math.min(...sold.map(({ unitPrice }) => unitPrice)));
    }),
    { seed: 1, numRuns: 60 },
  );
});
