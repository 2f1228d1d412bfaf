import { findNamed, type Place } from '@/domain/addresses/places';
import { tidyPostcodeStart } from '@/domain/addresses/postcodes';
import { countryCodeOf } from '@/domain/shared/countries';
import { fail, ok, type Result } from '@/domain/shared/result';
import { readPostcode } from '../addresses/check-address';
import { regionsOf } from '../addresses/regions';
import type { Row } from '../imports/table/read-table';
import { quote } from '../imports/validation/refuse';
import type { RateField } from './rate-columns';

/** The fewest starts that cover a range of numbers of one length: 2000 to 2199 is 20 and 21. */
export function startsOfRange(first: string, last: string, start = ''): string[] {
  const [lowest, highest] = [start.padEnd(first.length, '0'), start.padEnd(first.length, '9')];
  if (highest < first || lowest > last) return [];
  if (start && first <= lowest && highest <= last) return [start];
  return [...'0123456789'].flatMap((digit) => startsOfRange(first, last, `${start}${digit}`));
}

/** A spreadsheet takes a postcode such as 02134 for a number, and drops its first zeros. */
function readWholePostcode(typed: string, country: string): string | undefined {
  const digits = typed.replace(/^(\d+)[.,]0+$/, '$1');
  const spellings = /^\d+$/.test(digits) ? [digits, `0${digits}`, `00${digits}`] : [typed];
  for (const spelling of spellings) {
    const postcode = readPostcode(spelling, country);
    if (postcode) return postcode;
  }
  return undefined;
}

/** Reads a whole postcode, the start of one such as PE*, or a range such as 2000...2999. */
function readStarts(typed: string, country: string): string[] | undefined {
  if (typed.endsWith('*')) {
    const start = tidyPostcodeStart(typed.slice(0, -1), country);
    return /^[\p{L}\p{N}][\p{L}\p{N} -]{0,19}$/u.test(start) ? [start] : undefined;
  }
  const ends = typed.split(/\s*(?:\.{3}|…)\s*/).map((end) => readWholePostcode(end, country));
  const [first, last] = ends;
  if (ends.length === 1) return first && first.length <= 20 ? [first] : undefined;
  const isRange =
    ends.length === 2 && first?.length === last?.length && ends.every((end) => /^\d{1,10}$/.test(end ?? ''));
  return isRange && first && last && first <= last ? startsOfRange(first, last) : undefined;
}

/** The places that one row of a sheet names. A failure's field is the column at fault. */
export function readRatePlaces(cells: Row<RateField>['cells']): Result<Place[]> {
  const [typedCountry, typedRegion, postcodes, city] = [
    cells.country,
    cells.region,
    cells.postcodes,
    cells.city,
  ].map((cell) => (cell === '*' ? undefined : cell));
  if (city && !postcodes)
    return fail('invalid', 'A rate cannot be for a city by its name. Give its postcodes', 'city');
  if (!typedCountry)
    return typedRegion || postcodes ? fail('invalid', 'Give the country of this place', 'country') : ok([]);
  const country = countryCodeOf(typedCountry);
  if (!country) return fail('invalid', `${quote(typedCountry)} is not a country’s code or name`, 'country');

  if (postcodes) {
    const starts = new Set<string>();
    for (const typed of postcodes
      .split(/[;,\n]/)
      .map((each) => each.trim())
      .filter(Boolean)) {
      const read = readStarts(typed, country);
      if (!read)
        return fail(
          'invalid',
          `${quote(typed)} is not a postcode in ${country}, the start of one such as 90*, or a range such as 90001...90099`,
          'postcodes',
        );
      for (const start of read) starts.add(start);
    }
    if (starts.size === 0) return fail('invalid', `${quote(postcodes)} names no postcode`, 'postcodes');
    return ok([...starts].map((postcode) => ({ country, postcode })));
  }
  if (!typedRegion) return ok([{ country }]);

  // WooCommerce puts the country before some regions' codes, as in JP13 and DE-BY.
  const regions = regionsOf(country);
  const region =
    findNamed(regions, typedRegion) ??
    findNamed(regions, typedRegion.replace(new RegExp(`^${country}`, 'i'), ''));
  return region
    ? ok([{ country, region: region.code }])
    : fail('invalid', `${quote(typedRegion)} is not a region of ${country}`, 'region');
}
