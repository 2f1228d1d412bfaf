import { RATE_DECIMALS } from './convert';
import { repricerOf, type CurrencyChange } from './currency-changes';

interface ListTerms {
  /** Null for the shop's own. */
  currency: string | null;
  rate: number;
  roundTo: number;
}

const SMALLEST_RATE = 10 ** -RATE_DECIMALS;
const LARGEST_RATE = 9_999_999;

/** A price list's terms once the shop has changed its own currency. If the shop kept its figures, so does a rate. */
export function rebaseList({ currency, rate, roundTo }: ListTerms, change: CurrencyChange): ListTerms {
  if (currency === null) {
    const sameFigure = repricerOf({ ...change, roundTo: null });
    return { currency, rate, roundTo: roundTo === 1 ? 1 : sameFigure.price(roundTo) };
  }
  if (currency === change.to) return { currency: null, rate: 1, roundTo };
  if (change.roundTo === null || change.rate === null) return { currency, rate, roundTo };
  const rebased = Number((rate / change.rate).toFixed(RATE_DECIMALS));
  return { currency, rate: Math.min(Math.max(rebased, SMALLEST_RATE), LARGEST_RATE), roundTo };
}
