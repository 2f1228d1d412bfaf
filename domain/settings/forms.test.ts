import { expect, test } from 'vitest';
import { accepted, refused } from '@/testing/samples';
import { describePlaces, parsePlaces } from '../addresses/places';
import { describeBands, parseBands } from '../delivery/forms';
import { normaliseCode } from '../discounts/discounts';
import { discountForm } from '../discounts/forms';
import { parse } from '../shared/parse';

const regionsOf = (country) => (country === 'US' ? [{ code: 'CA', name: 'California' }] : []);

test('places are read by name or code in any case, and written so that they read back', () => {
  const places = accepted(parsePlaces("cote d'ivoire; uk / iv*\n DE, us/california,", 'de-DE', regionsOf));
  expect(places).toEqual([
    { country: 'CI' },
    { country: 'GB', postcode: 'IV' },
    { country: 'DE' },
    { country: 'US', region: 'CA' },
  ]);
  expect(accepted(parsePlaces(describePlaces(places, 'de-DE'), 'de-DE', regionsOf))).toEqual(places);
});

test.each([
  ['Narnia', '“Narnia” is not a country’s name or two-letter code.'],
  ['US / CA, CA', '“CA” could be a country or a region. Write Canada first in the list, or US / CA.'],
  ['GB / IV', '“IV” is not a region of United Kingdom. For postcodes, end it with *.'],
])('the place %s is refused', (text, detail) => {
  expect(refused(parsePlaces(text, 'en', regionsOf)).detail).toBe(detail);
});

test('weight bands are read as typed or pasted, lightest first', () => {
  const bands = accepted(parseBands('10 KG: £12\n\nup to 2,5\t6,50\r\n500g = 3', 'GBP'));
  expect(describeBands(bands, 'GBP')).toBe('0.5 kg: 3.00\n2.5 kg: 6.50\n10 kg: 12.00');
  expect(accepted(parseBands('2 lb: 5', 'GBP'))[0].upToGrams).toBe(907);
  expect(refused(parseBands('1,000 g: 6', 'GBP')).detail).toContain('no thousands separator');
  expect(refused(parseBands('heavy: 3', 'GBP')).detail).toContain('“heavy: 3”');
});

test('a code’s amount is a percentage or money by its kind, and every fault is named', () => {
  const read = (fields) => parse(discountForm('GBP'), { code: ' spring 10', ...fields });
  expect(accepted(read({ kind: 'percent', value: '12,5 %' }))).toMatchObject({
    code: 'SPRING10',
    value: 12.5,
    maxUses: null,
  });
  expect(accepted(read({ kind: 'fixed', value: '£12.50' })).value).toBe(1250);
  expect(
    Object.keys(
      refused(read({ kind: 'percent', value: '101', maxUses: '0', minimumSpend: '-1' })).fields,
    ).sort(),
  ).toEqual(['maxUses', 'minimumSpend', 'value']);
});

test('a code that was pasted with invisible characters is the same code', () => {
  expect(normaliseCode('\u200eSAVE\ufe0d10')).toBe('SAVE10');
});
