import { expect, test } from 'vitest';
import { accepted, address, refused } from '@/testing/samples';
import { checkAddress } from './check-address';

const check = (changes, phone?) => checkAddress({ address: { ...address, ...changes }, phone });

test.each([
  ['GB', ' ls14ap ', 'LS1 4AP'],
  ['GB', 'sw1a  1 aa', 'SW1A 1AA'],
  ['US', '94103 1234', '94103-1234'],
  ['PL', '00950', '00-950'],
  ['JP', '１００ ０００１', '100-0001'],
  ['DE', '10 115', '10115'],
  ['NL', '1012 ab', '1012 AB'],
  ['AE', '', ''],
  ['AT', 'A-6020', '6020'],
  ['AT', 'at 6020', '6020'],
  ['DE', 'D-10115', '10115'],
  ['DE', 'D – 10115', '10115'],
  ['CH', 'CH8001', '8001'],
  ['LV', 'LV-1050', '1050'],
  ['NL', 'NL-1012 AB', '1012 AB'],
  ['PL', 'PL 00‑950', '00-950'],
  ['JP', '〒100-0001', '100-0001'],
  ['GB', 'UK-LS1 4AP', 'LS1 4AP'],
  ['AD', 'AD-500', 'AD500'],
  ['JE', 'JE2 3AB', 'JE2 3AB'],
  ['KY', 'KY1-1102', 'KY1-1102'],
  ['IE', 'D02 X285', 'D02 X285'],
  ['IE', '', ''],
  ['CO', '', ''],
  ['GB', 'BFPO 61', 'BFPO 61'],
  ['GB', 'b.f.p.o.801', 'BFPO 801'],
  ['GB', 'BF1 0AA', 'BF1 0AA'],
  ['GB', 'gir0aa', 'GIR 0AA'],
  ['AR', '1425', '1425'],
  ['GB', '\u202aLS1\u200b 4AP\u202c', 'LS1 4AP'],
])('in %s, the postcode "%s" is "%s"', (country, postcode, read) => {
  expect(accepted(check({ country, postcode })).address.postcode).toBe(read);
});

test.each([
  ['GB', '12345', 'That is not a postcode for United Kingdom.'],
  ['DE', '1011', 'That is not a postcode for Germany.'],
  ['DE', 'F-10115', 'That is not a postcode for Germany.'],
  ['IE', 'Dublin', 'That is not a postcode for Ireland.'],
  ['GB', 'BFPO', 'That is not a postcode for United Kingdom.'],
  ['GB', '', 'Enter the postcode.'],
])('in %s, the postcode "%s" is refused', (country, postcode, detail) => {
  expect(refused(check({ country, postcode }))).toMatchObject({ field: 'address.postcode', detail });
});

test('a phone number is read as its country dials it, or from anywhere with a plus', () => {
  expect(
    ['(0113) 496 0123', '+33 1 23 45 67 89', ''].map((phone) => accepted(check({}, phone)).phone),
  ).toEqual(['+44 113 496 0123', '+33 1 23 45 67 89', undefined]);
  expect(refused(check({}, '0113')).field).toBe('phone');
});

test.each(['\ufe0d', '\u200e', '\u2060', '\u00ad', '\u3164', '\u{e0101}'])(
  'a phone number is read without the invisible character %j',
  (mark) => {
    expect(accepted(check({}, `${mark}0113 4${mark}96 0123${mark}`)).phone).toBe('+44 113 496 0123');
    expect(accepted(check({}, mark)).phone).toBeUndefined();
  },
);

test('a region is kept by its code', () => {
  expect(accepted(check({ country: 'US', postcode: '10001', region: 'new york' })).address.region).toBe('NY');
  expect(refused(check({ country: 'US', postcode: '10001', region: 'Kent' })).field).toBe('address.region');
});
