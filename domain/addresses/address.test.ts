import { expect, test } from 'vitest';
import { listCountries } from '../shared/countries';
import { addressLines } from './address';

const printed = (address) =>
  addressLines({ name: 'Ada', line1: '1 Main', postcode: '', ...address }, 'en').join(' | ');

test.each([
  [{ country: 'DE', city: 'Köln', postcode: '50667' }, '50667 Köln | Germany'],
  [{ country: 'US', city: 'Austin', region: 'TX', postcode: '78701' }, 'Austin, TX 78701 | United States'],
  [{ country: 'GB', city: 'Leeds', postcode: 'LS1 4AP' }, 'Leeds | LS1 4AP | United Kingdom'],
  [{ country: 'CA', city: 'Victoria', region: 'BC', postcode: 'V8W 1P6' }, 'Victoria BC V8W 1P6 | Canada'],
  [{ country: 'JP', city: 'Minato', region: '13', postcode: '105-0011' }, 'Minato, Tokyo | 105-0011 | Japan'],
  [{ country: 'AE', city: 'Dubai', region: 'DU' }, 'Dubai | United Arab Emirates'],
  [{ country: 'IE', city: 'Cork' }, 'Cork | Ireland'],
])('%o ends as %s', (address, ending) => {
  expect(printed(address)).toBe(`Ada | 1 Main | ${ending}`);
});

test('an address in Japanese runs from the postcode to the name', () => {
  const address = { country: 'JP', name: '山田', line1: '芝公園4-2-8', city: '港区', postcode: '105-0011' };
  expect(printed(address)).toBe('〒105-0011 | 港区 | 芝公園4-2-8 | 山田 | Japan');
});

test('no country’s format loses a street, a town or a postcode', () => {
  for (const { code } of listCountries('en'))
    for (const city of ['Newtown', 'Новгород']) {
      const text = printed({ country: code, line2: 'Flat 2', city, postcode: '12345' });
      expect([
        code,
        ['Ada', '1 Main', 'Flat 2', city, '12345'].filter((part) => !text.includes(part)),
      ]).toEqual([code, []]);
    }
});
