import { z } from 'zod';
import { countryCodeOf } from '../shared/countries';
import { name } from '../shared/form-fields';
import { formatDecimal } from '../shared/money';
import { parseDecimal } from '../shared/parse-money';
import { fail, ok, type Result } from '../shared/result';
import { readAmount, readBy } from '../shared/typed-numbers';
import {
  MAX_ROUND_TO,
  percent,
  PERCENT_RULE,
  priceListJson,
  rate,
  RATE_RULE,
  type PriceListJson,
} from './schema';

/** A point is always the decimal mark, since a rate such as 1.175 is far likelier than one of 1,175. */
function readDecimal(text: string, schema: z.ZodType<number>, rule: string): Result<number> {
  const decimal = parseDecimal(text, text.includes('.') ? '.' : undefined);
  if (!decimal.ok) return /^\d+,\d+$/.test(text) ? decimal : fail('invalid', rule);
  const { negative, whole, fraction } = decimal.value;
  const value = Number(`${negative ? '-' : ''}${whole}.${fraction}`);
  return schema.safeParse(value).success ? ok(value) : fail('invalid', rule);
}

export function readRate(text: string): Result<number> {
  return text ? readDecimal(text, rate, RATE_RULE) : fail('invalid', 'Enter the rate.');
}

export function readAdjustment(text: string): Result<number> {
  return text ? readDecimal(text.replace(/\s*%$/, ''), percent, PERCENT_RULE) : ok(0);
}

export function readRoundTo(text: string, currency: string): Result<number> {
  const step = text ? readAmount(text, currency) : ok(1);
  if (!step.ok || (step.value >= 1 && step.value <= MAX_ROUND_TO)) return step;
  const [least, most] = [1, MAX_ROUND_TO].map((amount) => formatDecimal(amount, currency));
  return fail('invalid', `Enter an amount from ${least} to ${most}.`);
}

/** Reads countries that are typed as codes or as English names, with commas or new lines between them. */
export function readCountries(text: string): Result<string[]> {
  const typed = text
    .split(/[,;\n]/)
    .flatMap((part) => (countryCodeOf(part) || /\S{3}/.test(part) ? part : part.split(/\s+/)))
    .map((part) => part.trim())
    .filter(Boolean);
  const unknown = typed.find((part) => !countryCodeOf(part));
  if (unknown)
    return fail(
      'invalid',
      `“${unknown}” is not a country. Use its English name or its code, such as Germany or DE.`,
    );
  return ok([...new Set(typed.flatMap((part) => countryCodeOf(part) ?? []))]);
}

/** The form for a list. `currency` is the one chosen in the form, which is empty for the shop's own. */
export function priceListForm(currency: string, shopCurrency: string): z.ZodType<Omit<PriceListJson, 'key'>> {
  const emptyAsAbsent = (text: unknown): unknown => text || undefined;
  return z.object({
    name,
    currency: z.preprocess(emptyAsAbsent, priceListJson.shape.currency),
    countries: readBy(readCountries),
    group: z.preprocess(emptyAsAbsent, priceListJson.shape.group),
    rate: readBy((text) => (currency ? readRate(text) : ok(1))),
    percent: readBy(readAdjustment),
    roundTo: readBy((text) => readRoundTo(text, currency || shopCurrency)),
  });
}
