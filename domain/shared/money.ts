/** How a shop writes money. Amounts are always whole minor units of this currency. */
export interface MoneyFormat {
  currency: string;
  locale: string;
}

const formatters = new Map<string, Intl.NumberFormat>();

function formatter({ currency, locale }: MoneyFormat): Intl.NumberFormat {
  const key = `${locale} ${currency}`;
  const digits = currencyExponent(currency);
  const found =
    formatters.get(key) ??
    new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
  formatters.set(key, found);
  return found;
}

// Intl is not used for this, because it gives the digits people display (HUF 0), not those of ISO 4217 (HUF 2).
const NO_MINOR_UNIT = 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' ');
const THOUSANDTHS = 'BHD IQD JOD KWD LYD OMR TND'.split(' ');

/** The number of decimals in a currency: GBP 2, JPY 0, KWD 3. */
export function currencyExponent(currency: string): number {
  if (NO_MINOR_UNIT.includes(currency)) return 0;
  return THOUSANDTHS.includes(currency) ? 3 : 2;
}

export function formatMoney(amount: number, format: MoneyFormat): string {
  return formatter(format).format(amount / 10 ** currencyExponent(format.currency));
}

/** The mark before the decimals in what a reader types, which is a comma in much of Europe. */
export function decimalMarkIn(locale: string): '.' | ',' {
  return (0.5).toLocaleString(locale).includes(',') ? ',' : '.';
}

/** "12.50": an amount as it is typed into a field. */
export function formatDecimal(amount: number, currency: string): string {
  const digits = currencyExponent(currency);
  return (amount / 10 ** digits).toFixed(digits);
}

/** Divides exactly and rounds once, halves away from zero. */
export function divideRounded(numerator: bigint, denominator: bigint): number {
  const magnitude = numerator < 0n ? -numerator : numerator;
  const rounded = Number((2n * magnitude + denominator) / (2n * denominator));
  // Unlike `-rounded`, subtracting never gives negative zero.
  return numerator < 0n ? 0 - rounded : rounded;
}

export function sumOf<T>(items: T[], amountOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + amountOf(item), 0);
}

/** Splits an amount in proportion to weights. Leftover units go to the largest remainders, and on a tie to the earliest. */
export function allocate(amount: number, weights: number[]): number[] {
  const totalWeight = BigInt(sumOf(weights, Number)) || 1n;
  const exact = weights.map((weight) => BigInt(amount) * BigInt(weight));
  const shares = exact.map((each) => Number(each / totalWeight));
  const roundedUp = exact
    .map((each, index) => ({ index, remainder: each % totalWeight }))
    .sort((a, b) => Number(b.remainder - a.remainder))
    .slice(0, amount - sumOf(shares, Number))
    .map(({ index }) => index);
  return shares.map((share, index) => (roundedUp.includes(index) ? share + 1 : share));
}
