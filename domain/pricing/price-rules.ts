import { sumPrices, type Unpriced } from '../customisations/customisation';
import { outOfRange } from '../customisations/kind';
import { unitOf } from '../customisations/kinds/measure';
import { countCharacters } from '../customisations/kinds/text';
import { length } from '../customisations/length';
import { findOption, type Value } from '../customisations/option';
import type { PriceRule } from '../customisations/option-schema';
import type { Selections } from '../customisations/selections';
import type { Product } from '../products/product';
import { divideRounded } from '../shared/money';
import { message } from '../shared/phrase';
import { micrometres, thousandths } from '../shared/units';

type Rule<Key extends string> = Extract<PriceRule, Record<Key, unknown>>;

export interface PricingInput {
  product: Product;
  selections: Selections;
  /** In the shop's currency, as every rule is. */
  basePrice: number;
}

/** An exact amount of minor units. */
interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

function whole(amount: number): Fraction {
  return { numerator: BigInt(amount), denominator: 1n };
}

function needsMeasure(product: Product, key: string): Unpriced {
  const label = findOption(product, key)?.label ?? key;
  return {
    option: key,
    issue: { code: 'required', message: message('optionErrors.enter', { option: label }) },
  };
}

function perMeasure(
  { per, unit, rate }: Rule<'per'>,
  { product, selections }: PricingInput,
): Fraction | Unpriced {
  const amount = whole(rate);
  for (const key of per) {
    const option = findOption(product, key);
    const value = selections[key];
    if (!option || typeof value !== 'number') return needsMeasure(product, key);
    amount.numerator *= BigInt(thousandths(value)) * BigInt(micrometres[unitOf(option)]);
    amount.denominator *= 1_000n * BigInt(micrometres[unit]);
  }
  return amount;
}

function findBand(key: string, upTo: number[], { product, selections }: PricingInput): number | Unpriced {
  const option = findOption(product, key);
  const value = selections[key];
  if (!option || typeof value !== 'number') return needsMeasure(product, key);
  const band = upTo.findIndex((limit) => value <= limit);
  if (band >= 0) return band;
  return {
    option: key,
    issue: outOfRange(
      message('optionErrors.beyondPriceTable', {
        option: option.label,
        length: length(Math.max(...upTo), unitOf(option)),
      }),
    ),
  };
}

function fromGrid({ grid }: Rule<'grid'>, input: PricingInput): Fraction | Unpriced {
  const row = findBand(grid.rows, grid.rowsUpTo, input);
  if (typeof row !== 'number') return row;
  const column = findBand(grid.columns, grid.columnsUpTo, input);
  if (typeof column !== 'number') return column;
  const price = grid.prices[row]?.[column];
  if (price === undefined) throw new Error(`The price grid of ${input.product.path} lacks a cell.`);
  return whole(price);
}

function exactAmount(rule: PriceRule, value: Value, input: PricingInput): Fraction | Unpriced {
  if (typeof rule === 'number') return whole(rule);
  if ('percent' in rule)
    return { numerator: BigInt(input.basePrice) * BigInt(thousandths(rule.percent)), denominator: 100_000n };
  if ('perCharacter' in rule)
    return whole(rule.perCharacter * countCharacters(String(value).replace(/\s/g, '')));
  return 'per' in rule ? perMeasure(rule, input) : fromGrid(rule, input);
}

/** What one customisation adds: its rules summed exactly, then rounded once. */
export function priceCustomisation(
  rules: (PriceRule | undefined)[],
  value: Value,
  input: PricingInput,
): number | Unpriced {
  let sum = whole(0);
  for (const rule of rules) {
    const amount = exactAmount(rule ?? 0, value, input);
    if ('issue' in amount) return amount;
    sum = {
      numerator: sum.numerator * amount.denominator + amount.numerator * sum.denominator,
      denominator: sum.denominator * amount.denominator,
    };
  }
  return divideRounded(sum.numerator, sum.denominator);
}

/** The sum of the parts. Discounts can take it below zero, and the line is then not sold. */
export function signedPrice(basePrice: number, customisations: { price?: number }[]): number {
  return basePrice + sumPrices(customisations);
}

/** The price to show, which is never negative. */
export function unitPrice(basePrice: number, customisations: { price?: number }[]): number {
  return Math.max(0, signedPrice(basePrice, customisations));
}
