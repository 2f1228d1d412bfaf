import { currencyExponent, divideRounded } from '../shared/money';
import { thousandths } from '../shared/units';
import type { Conversion, HandSetPrices } from './price-list';

/** A rate has at most this many decimals, so that it can be worked with as a whole number. */
export const RATE_DECIMALS = 8;

const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);

/**
 * Turns an amount in the shop's currency into the list's. The arithmetic is exact, and rounds once, halves away from
 * zero. With no list, the amount is returned as it is.
 */
export function convert(amount: number, list?: Omit<Conversion, 'key'> | null): number {
  if (!list) return amount;
  const { currency, shopCurrency, rate, percent, roundTo } = list;
  const numerator =
    BigInt(amount) *
    BigInt(rate.toFixed(RATE_DECIMALS).replace('.', '')) *
    BigInt(100_000 + thousandths(percent)) *
    powerOfTen(currencyExponent(currency));
  const denominator =
    powerOfTen(RATE_DECIMALS) * 100_000n * powerOfTen(currencyExponent(shopCurrency)) * BigInt(roundTo);
  return divideRounded(numerator, denominator) * roundTo;
}

/** The amount that was set by hand for a product, variant, option or value in a list, if there is one. */
export function handSetPrice(item?: { prices?: HandSetPrices }, list?: Conversion): number | undefined {
  return list && item?.prices?.[list.key];
}
