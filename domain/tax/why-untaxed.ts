import { closestRule, type Destination } from '../addresses/places';
import { country, message, type Phrase } from '../shared/phrase';
import type { Supply } from './reverse-charge';
import type { TaxTerms } from './tax';

/** What an invoice says of a line that has no tax: the owner's words for its class, or else what follows from the rates. */
export function whyUntaxed(
  { rates, hasPostcodeRates, home, taxName, untaxedReasons }: TaxTerms,
  taxClass: string,
  to: Destination,
): Phrase {
  const own = untaxedReasons?.[taxClass];
  if (own) return own;
  const ofClass = rates.filter((rate) => rate.taxClass === taxClass);
  // The rates of other postcodes are not loaded, so a shop that has any may charge the tax elsewhere.
  if (rates.length === 0 && !hasPostcodeRates) return message('untaxed.sellerDoesNotCharge', { taxName });
  if (ofClass.length === 0 && !hasPostcodeRates) return message('untaxed.exempt', { taxName });
  if (closestRule(ofClass, to)) return message('untaxed.zeroRated', { taxName });
  if (to.country === home.country) return message('untaxed.notChargedAtThisAddress', { taxName });
  return message('untaxed.suppliedAbroad', { taxName, country: country(to.country) });
}

/** The law asks an invoice to name the exemption for goods, and to say "Reverse charge" where the buyer owes the tax. */
export function whyReverseCharged(supply?: Supply): Phrase | undefined {
  if (!supply) return undefined;
  return supply === 'goods'
    ? message('untaxed.reverseChargeOnGoods')
    : message('untaxed.reverseChargeOnServices');
}
