import { z } from 'zod';
import { hexColour, key, storableText } from '../shared/field-schemas';
import { common, days, length, measure, unit, values } from './option-schema';

export const catalogueOption = z.discriminatedUnion('kind', [
  z.strictObject({ ...common, kind: z.literal('choice'), default: key.optional(), values }),
  z.strictObject({
    ...common,
    kind: z.literal('multi'),
    default: z.array(key).optional(),
    values,
    maxChoices: z.int().min(1).optional(),
  }),
  z.strictObject({ ...common, kind: z.literal('toggle'), default: z.boolean().optional() }),
  z.strictObject({
    ...common,
    kind: z.literal('measure'),
    default: measure.optional(),
    unit,
    min: measure.optional(),
    max: measure.optional(),
    step: measure.positive().optional(),
  }),
  z.strictObject({
    ...common,
    kind: z.literal('text'),
    default: storableText.optional(),
    minLength: length.optional(),
    maxLength: length.optional(),
    multiline: z.boolean().optional(),
  }),
  z.strictObject({ ...common, kind: z.literal('colour'), default: hexColour.optional() }),
  z.strictObject({
    ...common,
    kind: z.literal('date'),
    minDaysAhead: days.optional(),
    maxDaysAhead: days.optional(),
  }),
  z.strictObject({ ...common, kind: z.literal('upload') }),
]);

export type CatalogueOption = z.infer<typeof catalogueOption>;
