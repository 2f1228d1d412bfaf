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
])('in %s, the postcode "%s" is "%s"', (country, postcode, read) => {
  expect(accepted(check({ country, postcode })).address.postcode).toBe(read);
});

test.each([
  ['GB', '12345', 'That is not a postcode for United Kingdom.'],
  ['DE', '1011', 'That is not a postcode for Germany.'],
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

test('a region is kept by its code', () => {
  expect(accepted(check({ country: 'US', postcode: '10001', region: 'new york' })).address.region).toBe('NY');
  expect(refused(check({ country: 'US', postcode: '10001', region: 'Kent' })).field).toBe('address.region');
});
