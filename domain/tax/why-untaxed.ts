import { closestRule, type Destination } from '../addresses/places';
import { countryName } from '../shared/countries';
import type { TaxTerms } from './tax';

/** What an invoice says of a line that has no tax: the owner's words for its class, or else what follows from the rates. */
export function whyUntaxed(
  { rates, home, taxName, untaxedReasons }: TaxTerms,
  taxClass: string,
  to: Destination,
): string {
  const own = untaxedReasons?.[taxClass];
  if (own) return own;
  const ofClass = rates.filter((rate) => rate.taxClass === taxClass);
  if (rates.length === 0) return `The seller does not charge ${taxName}`;
  if (ofClass.length === 0) return `Exempt from ${taxName}`;
  if (closestRule(ofClass, to)) return `Zero-rated for ${taxName}`;
  if (to.country === home.country) return `The seller does not charge ${taxName} at this address`;
  return `No ${taxName}: supplied outside the seller’s country, to ${countryName(to.country, 'en')}`;
}
