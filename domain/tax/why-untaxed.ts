import { closestRule, type Destination } from '../addresses/places';
import { countryName } from '../shared/countries';
import type { Supply } from './reverse-charge';
import type { TaxTerms } from './tax';

/** What an invoice says of a line that has no tax: the owner's words for its class, or else what follows from the rates. */
export function whyUntaxed(
  { rates, hasPostcodeRates, home, taxName, untaxedReasons }: TaxTerms,
  taxClass: string,
  to: Destination,
): string {
  const own = untaxedReasons?.[taxClass];
  if (own) return own;
  const ofClass = rates.filter((rate) => rate.taxClass === taxClass);
  // The rates of other postcodes are not loaded, so a shop that has any may charge the tax elsewhere.
  if (rates.length === 0 && !hasPostcodeRates) return `The seller does not charge ${taxName}`;
  if (ofClass.length === 0 && !hasPostcodeRates) return `Exempt from ${taxName}`;
  if (closestRule(ofClass, to)) return `Zero-rated for ${taxName}`;
  if (to.country === home.country) return `The seller does not charge ${taxName} at this address`;
  return `No ${taxName}: supplied outside the seller’s country, to ${countryName(to.country, 'en')}`;
}

/** The law asks an invoice to name the exemption for goods, and to say "Reverse charge" where the buyer owes the tax. */
export function whyReverseCharged(supply?: Supply): string | undefined {
  if (!supply) return undefined;
  return supply === 'goods'
    ? 'Exempt intra-Community supply (Article 138, Directive 2006/112/EC). Reverse charge: the buyer accounts for the VAT'
    : 'Reverse charge: the buyer accounts for the VAT (Article 196, Directive 2006/112/EC)';
}
