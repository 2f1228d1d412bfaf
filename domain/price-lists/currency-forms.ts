import { z } from 'zod';
import { currencyCode } from '../settings/forms';
import { parseDecimal } from '../shared/parse-money';
import { fail, ok, type Result } from '../shared/result';
import { readAmount, readBy } from '../shared/typed-numbers';
import { RATE_DECIMALS } from './convert';
import type { CurrencyChoice } from './currency-changes';

const MAX_RATE = 1_000_000;

function readRate(text: string): Result<number> {
  const decimal = parseDecimal(text, text.includes('.') ? '.' : undefined);
  if (!decimal.ok && /^\d+,\d+$/.test(text)) return decimal;
  const { negative, whole, fraction } = decimal.ok
    ? decimal.value
    : { negative: true, whole: '', fraction: '' };
  const rate = Number(`${whole}.${fraction}`);
  return !negative && rate > 0 && rate <= MAX_RATE && fraction.length <= RATE_DECIMALS
    ? ok(rate)
    : fail('invalid', `Enter a rate above 0, such as 1.17, with at most ${RATE_DECIMALS} decimals.`);
}

/** What the owner chose for a change to the currency `to`. The rounding is read only if prices are converted. */
export function currencyForm(to: string, converts: boolean): z.ZodType<CurrencyChoice> {
  const rounding = readBy((text) => readAmount(text, to)).refine(
    (amount) => amount > 0,
    'Enter an amount above zero.',
  );
  return z.object({
    from: z.string(),
    to: currencyCode,
    rate: readBy<number | null>((text) => (text || converts ? readRate(text) : ok(null))),
    roundTo: converts ? rounding : readBy(() => ok(null)),
  });
}

export const missingRateForm = z.object({ from: z.string(), to: z.string(), rate: readBy(readRate) });
