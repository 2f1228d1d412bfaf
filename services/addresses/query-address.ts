import type { Address } from '@/domain/addresses/address';
import { findNamed } from '@/domain/addresses/places';
import { message, oneOf, type Phrase } from '@/domain/shared/phrase';
import { readPostcode } from './check-address';
import { regionsOfPostcode } from './postcode-regions';
import { regionsOf } from './regions';

/**
 * The question to ask when a postcode does not belong to the state that was chosen, which would give the wrong tax.
 * It is a question and not a refusal, because a few postcodes cross a border.
 */
export function queryAddress(address: Pick<Address, 'country' | 'region' | 'postcode'>): Phrase | undefined {
  const { country } = address;
  const regions = regionsOf(country);
  const chosen = findNamed(regions, address.region ?? '');
  const postcode = readPostcode(address.postcode, country);
  if (!chosen || !postcode) return undefined;

  const codes = regionsOfPostcode(postcode, country);
  if (codes.length === 0 || codes.includes(chosen.code)) return undefined;
  const expected = regions.filter(({ code }) => codes.includes(code)).map(({ name }) => name);
  return message('addressProblem.postcodeIsInAnotherRegion', {
    country,
    postcode,
    expected: oneOf(expected),
    chosen: chosen.name,
  });
}
