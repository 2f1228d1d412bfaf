import { z } from 'zod';
import { isCalendarDate } from './dates';
import { withoutInvisible } from './invisible';
import { parseDecimal, parseMoney } from './parse-money';
import type { Phrase } from './phrase';
import { fail, ok, type Result } from './result';
import { schemaError } from './schema-error';

/** Errors that importers share are written to follow a cell's name, as in "Is not a number". */
function asSentence(error: Phrase): Phrase {
  return typeof error === 'string' ? error.replace(/^Is /, 'That is ').replace(/(?<![.?])$/, '.') : error;
}

/** A schema for a form field that `read` parses. Invisible characters are removed first, and a failure becomes its error. */
export function readBy<T>(read: (text: string) => Result<T>): z.ZodType<T> {
  return z
    .string()
    .max(20_000, 'That is too long.')
    .default('')
    .transform((text, context) => {
      const result = read(withoutInvisible(text).trim());
      if (result.ok) return result.value;
      context.addIssue(schemaError(asSentence(result.problem.detail)));
      return z.NEVER;
    });
}

export function readAmount(text: string, currency: string): Result<number> {
  const amount = text ? parseMoney(text, currency) : fail('invalid', 'Enter an amount.');
  return amount.ok && amount.value < 0 ? fail('invalid', 'It cannot be less than zero.') : amount;
}

/** A number of at most three decimals, from zero up to a limit. */
export function readNumber(text: string, max: number): Result<number> {
  const decimal = parseDecimal(text, text.includes('.') ? '.' : undefined);
  if (!decimal.ok && /^\d+,\d+$/.test(text)) return decimal;
  const value =
    decimal.ok && !decimal.value.negative && decimal.value.fraction.length <= 3
      ? Number(`${decimal.value.whole}.${decimal.value.fraction}`)
      : NaN;
  return value <= max
    ? ok(value)
    : fail('invalid', `Enter a number from 0 to ${max}, with at most three decimals.`);
}

export function readPercent(text: string): Result<number> {
  return readNumber(text.replace(/\s*%$/, ''), 100);
}

export function typedMoney(currency: string): z.ZodType<number> {
  return readBy((text) => readAmount(text, currency));
}

// The next three fields may be left empty, which gives null.

export function typedMoneyOrNone(currency: string): z.ZodType<number | null> {
  return readBy((text) => (text ? readAmount(text, currency) : ok(null)));
}

export function typedCount(min: number, max = 1_000_000): z.ZodType<number | null> {
  return readBy((text) => {
    if (!text) return ok(null);
    const count = /^\d+$/.test(text) ? Number(text) : NaN;
    return count >= min && count <= max
      ? ok(count)
      : fail('invalid', `Enter a whole number from ${min} to ${max}.`);
  });
}

export const typedDate = readBy<string | null>((text) => {
  if (!text) return ok(null);
  return isCalendarDate(text) ? ok(text) : fail('invalid', 'Enter a date such as 2030-12-31.');
});
