import { z } from 'zod';
import { isCountryCode } from '../shared/countries';
import { key, label } from '../shared/field-schemas';
import { RATE_DECIMALS } from './convert';

export const MAX_PRICE_LISTS = 50;
export const MAX_RATE = 1_000_000;
export const MAX_PERCENT = 1_000;
export const MAX_ROUND_TO = 1_000_000;

export const RATE_RULE = `Use a number above 0 and up to ${MAX_RATE.toLocaleString('en')}, with at most ${RATE_DECIMALS} decimals.`;
export const PERCENT_RULE = `Use a number above −100 and up to ${MAX_PERCENT.toLocaleString('en')}, with at most three decimals.`;
const ROUND_TO_RULE = `Use whole minor units from 1 to ${MAX_ROUND_TO.toLocaleString('en')}, such as 10 to round to 0.10.`;

function hasAtMost(decimals: number): (value: number) => boolean {
  return (value) => Number(value.toFixed(decimals)) === value;
}

export const rate = z
  .number(RATE_RULE)
  .positive(RATE_RULE)
  .max(MAX_RATE, RATE_RULE)
  .refine(hasAtMost(RATE_DECIMALS), RATE_RULE);

export const percent = z
  .number(PERCENT_RULE)
  .gt(-100, PERCENT_RULE)
  .max(MAX_PERCENT, PERCENT_RULE)
  .refine(hasAtMost(3), PERCENT_RULE);

const currency = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => Intl.supportedValuesOf('currency').includes(code), 'Use a currency’s code, such as EUR.');

export const countryCode = z
  .string()
  .trim()
  .toUpperCase()
  .refine(isCountryCode, 'Use a country’s two-letter code, such as DE.');

/** A price list in catalogue JSON and in the admin API. */
export const priceListJson = z.strictObject({
  key,
  name: label
    .optional()
    .describe('What the admin calls it. The default is its key, or the name that it has already.'),
  currency: currency.optional().describe('The default is the shop’s own.'),
  countries: z
    .array(countryCode)
    .max(300)
    .overwrite((codes) => [...new Set(codes)])
    .optional(),
  group: label.optional().describe('The name of a group, whose signed-in members alone get these prices.'),
  rate: rate
    .optional()
    .describe('Whole units of the list’s currency for one of the shop’s. Another currency needs one.'),
  percent: percent.optional().describe('Added after the rate. Below zero for a discount.'),
  roundTo: z
    .int(ROUND_TO_RULE)
    .min(1, ROUND_TO_RULE)
    .max(MAX_ROUND_TO, ROUND_TO_RULE)
    .optional()
    .describe('Each amount is a multiple of this many minor units.'),
});

export type PriceListJson = z.infer<typeof priceListJson>;

export const cataloguePriceLists = z
  .array(priceListJson)
  .max(MAX_PRICE_LISTS)
  .refine(
    (lists) => new Set(lists.map((list) => list.key)).size === lists.length,
    'Two price lists have the same key.',
  );
