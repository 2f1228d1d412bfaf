import { divideRounded } from '../shared/money';
import { thousandths } from '../shared/units';
import type { Taxable } from './totals';

export type RateChange = Pick<Taxable, 'taxPercent' | 'homeTaxPercent'>;

/** Takes the shop's own tax off one of its prices and adds the destination's, rounding once. */
export function priceAtAddress(price: number, { taxPercent, homeTaxPercent }: RateChange): number {
  if (homeTaxPercent === undefined) return price;
  const withTax = (percent: number): bigint => BigInt(100_000 + thousandths(percent));
  return divideRounded(BigInt(price) * withTax(taxPercent), withTax(homeTaxPercent));
}
