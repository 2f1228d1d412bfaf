import { fail, ok, type Result } from './result';
import { readNumber } from './typed-numbers';
import { GRAMS, type WeightUnit } from './weights';

const UNIT_NAMES: [WeightUnit, RegExp][] = [
  ['g', /^(g|grams?)$/],
  ['kg', /^(kgs?|kilos?|kilograms?)$/],
  ['lb', /^(lbs?|pounds?)$/],
  ['oz', /^(oz|ounces?)$/],
];

const HEAVIEST_GRAMS = 1_000_000_000;

export interface TypedWeight {
  /** Rounded to a whole number, as it is stored. */
  grams: number;
  /** What was typed, tidied and with its unit: "1 lb 4 oz". */
  text: string;
  isImperial: boolean;
}

/** Reads a weight such as "2.5 kg", "8oz" or "1 lb 4 oz". A number alone is in `usualUnit`. */
export function readWeight(typed: string, usualUnit: WeightUnit): Result<TypedWeight> {
  const refusal = fail(
    'invalid',
    'Enter a weight such as 250 g, 2.5 kg or 1 lb 4 oz, with no thousands separator.',
  );
  const text = typed.trim().toLowerCase();
  const match = /^([\d.,]+) ?([a-z]*)\.?(?: ?(\d[\d.,]*) ?([a-z]+)\.?)?$/.exec(
    text.replace(/\s+/g, ' ').slice(0, 40),
  );
  if (!match) return refusal;

  const [, first = '', firstUnit, second, secondUnit = ''] = match;
  const parts: { amount: number; unit: WeightUnit }[] = [];
  for (const [number, name] of [[first, firstUnit || usualUnit], ...(second ? [[second, secondUnit]] : [])]) {
    const amount = readNumber(number ?? '', HEAVIEST_GRAMS);
    const [unit] = UNIT_NAMES.find(([, pattern]) => pattern.test(name ?? '')) ?? [];
    if (!amount.ok || !unit) return refusal;
    parts.push({ amount: amount.value, unit });
  }
  const units = parts.map(({ unit }) => unit).join(' ');
  const grams = Math.round(parts.reduce((sum, { amount, unit }) => sum + amount * GRAMS[unit], 0));
  if ((second && !['lb oz', 'kg g'].includes(units)) || grams > HEAVIEST_GRAMS) return refusal;
  return ok({
    grams,
    text: parts.map(({ amount, unit }) => `${amount} ${unit}`).join(' '),
    isImperial: /lb|oz/.test(units),
  });
}

/** What was typed for a weight, unless an import or the API has changed its grams since. */
export function stillTyped(grams: number, typed?: string | null): TypedWeight | undefined {
  const read = typed ? readWeight(typed, 'g') : undefined;
  return read?.ok && read.value.grams === grams ? read.value : undefined;
}
