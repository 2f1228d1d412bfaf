import { expect, test } from 'vitest';
import { accepted } from '@/testing/samples';
import { closestRule, parsePlaces } from './places';

const placesOf = (text) => accepted(parsePlaces(text, 'en', () => []));

test.each([
  ['LV / 10*', 'LV', '10'],
  ['LV / LV-10*', 'LV', '10'],
  ['Germany / d–10*', 'DE', '10'],
  ['\u200eAT / A\u200b-60*\u200e', 'AT', '60'],
  ['LV / LV-*', 'LV', undefined],
  ['GB / PA2 *', 'GB', 'PA2 '],
  ['IE / D*', 'IE', 'D'],
  ['JE / JE2*', 'JE', 'JE2'],
])('the place %j is in %s and starts with %j', (text, country, postcode) => {
  expect(placesOf(text)).toEqual([{ country, postcode }]);
});

test.each([
  ['LV', '10', 'LV-1050', true],
  ['LV', 'LV-10', '1050', true],
  ['LV', 'LV-10', 'lv 1050', true],
  ['LV', '10', 'LV-2050', false],
  ['SE', '114', 'S-114 55', true],
  ['GB', 'BFPO', 'bfpo61', true],
  ['GB', 'B', 'BFPO 61', false],
  ['IE', 'D', '', false],
])('in %s, whether a stored start %j holds %j is %s', (country, start, postcode, holds) => {
  const rule = { places: [{ country, postcode: start }] };
  expect(closestRule([rule], { country, postcode })).toBe(holds ? rule : undefined);
});
