import { expect, test } from 'vitest';
import { describeOffer } from './describe-offer';

test.each([
  [{}, '£18.00'],
  [{ stock: 0, terms: { saleUntil: '2040-01-31' } }, '£18.00, 0 in stock'],
  [
    { stock: 4, terms: { salePrice: 1500, saleUntil: '2040-01-31' } },
    '£18.00, sale price £15.00 until 31 January 2040, 4 in stock',
  ],
  [
    { terms: { saleFrom: '2040-01-01' }, variants: [{ salePrice: 1600 }, {}, { salePrice: 1200 }] },
    '£18.00, sale price £12.00 from 1 January 2040',
  ],
])('the preview describes %j as "%s"', (fields, words) => {
  const product = { name: 'Door stop', price: 1800, ...fields };
  expect(describeOffer(product, { currency: 'GBP', locale: 'en-GB' })).toBe(words);
});
