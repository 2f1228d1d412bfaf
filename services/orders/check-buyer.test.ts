import { expect, test } from 'vitest';
import { accepted, address, refused } from '@/testing/samples';
import { checkBuyer, readVatNumber } from './check-buyer';

test.each([
  ['de 136 695 976', 'DE136695976'],
  ['GB 980 7806 84', 'GB980780684'],
  ['XI980780684', 'XI980780684'],
  ['EL 094259216', 'EL094259216'],
  ['ATU 135.856.27', 'ATU13585627'],
  ['NL002455799B11', 'NL002455799B11'],
  ['12-3456789', '12-3456789'],
  ['DEGO 561231 GR8', 'DEGO 561231 GR8'],
])('the VAT number %s is kept as %s', (typed, kept) => {
  expect(accepted(readVatNumber(typed))).toBe(kept);
});

test('a VAT number with a wrong digit is refused, naming its country', () => {
  expect(refused(readVatNumber('DE136695977')).detail).toContain('Germany');
});

test('faults in both addresses and the VAT number are all marked, each on its own field', () => {
  const wrong = { ...address, postcode: 'nowhere' };
  const { fields } = refused(checkBuyer({ address: wrong, billingAddress: wrong, vatNumber: 'GB123' }));
  expect(Object.keys(fields)).toEqual(['address.postcode', 'vatNumber', 'billingAddress.postcode']);
});
