import { z } from 'zod';
import { currencyCode } from '../settings/forms';
import { ok } from '../shared/result';
import { readBy } from '../shared/typed-numbers';
import type { CurrencyChoice } from './currency-changes';
import { readRate, readRoundTo } from './forms';

/** What the owner chose for a change to the currency `to`. The rounding is read only if prices are converted. */
export function currencyForm(to: string, converts: boolean): z.ZodType<CurrencyChoice> {
  return z.object({
    from: z.string(),
    to: currencyCode,
    rate: readBy<number | null>((text) => (text || converts ? readRate(text) : ok(null))),
    roundTo: readBy<number | null>((text) => (converts ? readRoundTo(text, to) : ok(null))),
  });
}

export const missingRateForm = z.object({ from: z.string(), to: z.string(), rate: readBy(readRate) });
