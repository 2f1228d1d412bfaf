import { expect, test } from 'vitest';
import { whyUntaxed } from './why-untaxed';

const terms = {
  taxName: 'VAT',
  home: { country: 'GB' },
  rates: [
    { taxClass: 'standard', percent: 20, places: [{ country: 'GB' }] },
    { taxClass: 'books', percent: 0, places: [{ country: 'GB' }] },
    { taxClass: 'local', percent: 5, places: [{ country: 'GB', postcode: 'BT' }] },
  ],
};

test.each([
  ['standard', 'US', 'No VAT: supplied outside the seller’s country, to United States'],
  ['books', 'GB', 'Zero-rated for VAT'],
  ['lessons', 'GB', 'Exempt from VAT'],
  ['local', 'GB', 'The seller does not charge VAT at this address'],
])('the class %s, sent to %s, says “%s”', (taxClass, country, reason) => {
  expect(whyUntaxed(terms, taxClass, { country })).toEqual(reason);
});

test('a shop with no rates says that it charges none, unless its owner has words of their own', () => {
  const unregistered = { ...terms, rates: [] };
  expect(whyUntaxed(unregistered, 'standard', terms.home)).toEqual('The seller does not charge VAT');
  const untaxedReasons = { standard: 'Kleinunternehmer, § 19 UStG' };
  expect(whyUntaxed({ ...unregistered, untaxedReasons }, 'standard', terms.home)).toEqual(
    untaxedReasons.standard,
  );
});
