import { z } from 'zod';
import { isCalendarDate } from '../shared/dates';
import { price } from '../shared/field-schemas';
import { name } from '../shared/form-fields';
import { limits } from '../shared/limits';
import { fail, type Failure } from '../shared/result';
import { schemaError } from '../shared/schema-error';
import { typedLine } from '../shared/typed-text';
import { stillTyped } from '../shared/typed-weights';
import { describeClosures, parseClosures } from './closures';
import type { WeightBand } from './delivery';
import { hasBandsIfNeeded, NEEDS_BANDS } from './forms';

const band = z
  .strictObject({
    upToGrams: z.int().min(0).max(1_000_000_000),
    price,
    typedWeight: typedLine(undefined, 40)
      .optional()
      .describe('How /admin shows it, such as "5 lb". It is dropped if it comes to another weight.'),
  })
  .overwrite((each) => ({ ...each, typedWeight: stillTyped(each.upToGrams, each.typedWeight)?.text }))
  .meta({ id: 'WeightBand' });

export const methodFields = z.strictObject({
  name,
  kind: z.enum(['flat', 'weight', 'collection']),
  price,
  bands: z
    .array(band)
    .max(1_000)
    .overwrite((bands) => bands.toSorted((a, b) => a.upToGrams - b.upToGrams)),
  freeFrom: price.nullable(),
  transitDays: z.int().min(0).max(365).nullable(),
  taxClass: typedLine('Choose a class.'),
  taxFollowsGoods: z.boolean(),
  note: typedLine(undefined, 300),
});

export function refuseMissingBands(method: { kind: string; bands: WeightBand[] }): Failure | undefined {
  return hasBandsIfNeeded(method) ? undefined : fail('invalid', NEEDS_BANDS.error, 'bands');
}

const day = z.string().refine(
  // 2000 was a leap year, so it has every day that a yearly closure can name.
  (text) => isCalendarDate(text) || isCalendarDate(`2000-${text}`),
  'Use a date such as 2030-12-25, or 12-25 for every year.',
);

/** They are read as if they had been typed in /admin, so that the same rules apply. */
export const jsonClosures = z
  .array(z.strictObject({ from: day, to: day }).meta({ id: 'Closure' }))
  .max(limits.closures)
  .transform((closures, context) => {
    const read = parseClosures(describeClosures(closures));
    if (!read.ok) context.addIssue(schemaError(read.problem.detail));
    return read.ok ? read.value : z.NEVER;
  });
