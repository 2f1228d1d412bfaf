import { expect, test } from 'vitest';
import { addressLayouts } from './address-layouts';

test.each([
  ['GB', 'street city postcode region', true],
  ['DE', 'street postcode city region', true],
  ['US', 'street city region postcode', true],
  ['JP', 'postcode region city street', true],
  ['IE', 'street city region postcode', false],
  ['AE', 'street city region', false],
])('an address in %s is asked for as %s', (country, order, needsPostcode) => {
  const layouts = addressLayouts().filter(({ countries }) => countries.includes(country));
  expect(layouts).toMatchObject([{ parts: order.split(' '), needsPostcode }]);
});
