import { withoutInvisible } from './invisible';
import { limits } from './limits';
import { currencyExponent } from './money';
import { fail, ok, type Result } from './result';

export type DecimalMark = '.' | ',';

/** A number as its digits, so that nothing is lost to floating point. */
export interface Decimal {
  negative: boolean;
  whole: string;
  fraction: string;
}

// Whole parts may be grouped in threes, or in the Indian way (1,23,456).
const PATTERNS: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[, ']\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d+))?$/,
};

function readWith(text: string, mark: DecimalMark): Decimal | undefined {
  const signed = withoutInvisible(text).normalize('NFKC').trim().replace('−', '-').replaceAll('’', "'");
  const [found, whole = '', fraction = ''] = PATTERNS[mark].exec(signed.replace(/^[+-]\s*/, '')) ?? [];
  if (!found) return undefined;
  return { negative: signed.startsWith('-'), whole: whole.replace(/\D/g, '') || '0', fraction };
}

/** The decimal mark that a number must be using: a comma in "12,50", but undefined for the ambiguous "1,250". */
export function decimalMarkOf(text: string): DecimalMark | undefined {
  const digits = text.replace(/^[^\d.,]+/, '').replace(/(?<=\d)\D+$/, '');
  const withPoint = readWith(digits, '.');
  const withComma = readWith(digits, ',');
  if (withPoint && !withComma) return '.';
  return withComma && !withPoint ? ',' : undefined;
}

/** Reads 1,234.5 and 1.234,5 alike. An ambiguous number such as 1,234 is refused unless `mark` is given. */
export function parseDecimal(text: string, mark?: DecimalMark): Result<Decimal> {
  const readings = { '.': readWith(text, '.'), ',': readWith(text, ',') };
  const { '.': withPoint, ',': withComma } = readings;
  if (withPoint && withComma && withPoint.whole !== withComma.whole) {
    const withGivenMark = mark && readings[mark];
    if (withGivenMark) return ok(withGivenMark);
    const [large, small] = withPoint.fraction ? [withComma, withPoint] : [withPoint, withComma];
    const either = `${large.whole} or a little over ${small.whole}`;
    return fail(
      'invalid',
      `Could mean ${either}. Write it with no thousands separator, and two decimals or none`,
    );
  }
  const reading = withPoint ?? withComma;
  return reading ? ok(reading) : fail('invalid', 'Is not a number');
}

const symbolsByCurrency = new Map<string, string[]>();

/** The currency's code and symbols, longest first so that "CA$" is tried before "$". */
function symbolsOf(currency: string): string[] {
  const symbols =
    symbolsByCurrency.get(currency) ??
    (['code', 'symbol', 'narrowSymbol'] as const)
      .flatMap((currencyDisplay) =>
        new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay }).formatToParts(1),
      )
      .filter((part) => part.type === 'currency')
      .map((part) => part.value.toUpperCase())
      .sort((a, b) => b.length - a.length);
  symbolsByCurrency.set(currency, symbols);
  return symbols;
}

function withoutSymbol(text: string, currency: string): string {
  const written = withoutInvisible(text).normalize('NFKC').trim().toUpperCase();
  for (const symbol of symbolsOf(currency)) {
    if (written.endsWith(symbol)) return written.slice(0, -symbol.length);
    if (written.replace(/^[+−-]/, '').startsWith(symbol)) return written.replace(symbol, '');
  }
  return written;
}

/** With no minor unit, three digits after a mark can only be thousands. With thousandths, 1.250 is the usual form. */
function usualMark(text: string, exponent: number): DecimalMark | undefined {
  if (exponent === 0) return text.includes(',') ? '.' : ',';
  return exponent === 3 && text.includes('.') ? '.' : undefined;
}

/**
 * Reads an amount as people write it ("12.5", "£1,250.00", "12,50") into minor units. It never rounds.
 * A negative amount is read, since a surcharge may be a discount. `mark` is the decimal mark, where that is known.
 */
export function parseMoney(text: string, currency: string, mark?: DecimalMark): Result<number> {
  const exponent = currencyExponent(currency);
  const digits = withoutSymbol(text, currency);
  if (!/\d/.test(digits) || /[\p{L}\p{Sc}]/u.test(digits)) {
    const example = exponent === 0 ? '1250' : `12.${'5'.padEnd(exponent, '0')}`;
    return fail('invalid', `Is not an amount in ${currency}, such as ${example}`);
  }

  const decimal = parseDecimal(digits, mark ?? usualMark(digits, exponent));
  if (!decimal.ok) return decimal;
  const { negative, whole, fraction } = decimal.value;
  if (/[1-9]/.test(fraction.slice(exponent))) {
    return fail('invalid', `Has too many decimals: ${currency} has ${exponent || 'none'}`);
  }

  const amount = Number(whole + fraction.slice(0, exponent).padEnd(exponent, '0'));
  if (amount > limits.price) {
    return fail('invalid', `Is over the largest amount, ${limits.price / 10 ** exponent} ${currency}`);
  }
  return ok(negative ? 0 - amount : amount);
}
