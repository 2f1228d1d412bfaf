import { expect, test } from 'vitest';
import { queryAddress } from './query-address';

test.each([
  ['US', 'OR', '78701', 'The ZIP code 78701 is in Texas, but you chose Oregon.'],
  ['US', 'oregon', '78701 1234', 'The ZIP code 78701-1234 is in Texas, but you chose Oregon.'],
  ['US', 'NY', '07030', 'The ZIP code 07030 is in New Jersey, but you chose New York.'],
  ['CA', 'AB', 'm5v 2t6', 'The postcode M5V 2T6 is in Ontario, but you chose Alberta.'],
  ['AU', 'NSW', '3000', 'The postcode 3000 is in Victoria, but you chose New South Wales.'],
])('in %s, the region %s with %s is queried', (country, region, postcode, fact) => {
  expect(queryAddress({ country, region, postcode })).toEqual(`${fact} Is the address right?`);
});

test.each([
  ['US', 'TX', '78701'],
  ['US', 'TX', '73301'],
  ['US', 'TX', '88510'],
  ['US', 'NY', '06390'],
  ['US', 'AE', '09012'],
  ['US', 'OR', '00000'],
  ['US', 'OR', 'not a ZIP'],
  ['US', undefined, '78701'],
  ['CA', 'NU', 'X0A 0H0'],
  ['AU', 'WA', '0872'],
  ['DE', 'BY', '10115'],
])('in %s, the region %s with %s is not queried', (country, region, postcode) => {
  expect(queryAddress({ country, region, postcode })).toBeUndefined();
});
