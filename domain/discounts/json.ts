import { z } from 'zod';
import { calendarDate, price } from '../shared/field-schemas';
import { keyOf } from '../shared/form-fields';
import { percentage } from '../shared/percentage';
import { discountKinds } from './discounts';
import { discountCode, ENDS_TOO_SOON, endsInTime } from './forms';

const count = z.int().min(1).max(1_000_000).nullable();

const fields = z.object({
  code: discountCode,
  kind: keyOf(discountKinds),
  value: z.number().describe('A percentage, an amount in minor units, or 0 for free delivery'),
  startsOn: calendarDate.nullable(),
  endsOn: calendarDate.nullable(),
  minimumSpend: price.nullable(),
  maxUses: count,
  maxUsesEach: count.describe('The most uses by one e-mail address'),
  active: z.boolean(),
});

export const discountChanges = fields.partial().strict();

export const newDiscount = discountChanges.required({ code: true, kind: true });

export const discountDefaults = {
  startsOn: null,
  endsOn: null,
  minimumSpend: null,
  maxUses: null,
  maxUsesEach: null,
  active: true,
};

/** The rules between a discount's fields. It drops any other field, such as the count of uses. */
export const wholeDiscount = z
  .discriminatedUnion('kind', [
    fields.extend({ kind: z.literal('percent'), value: percentage }),
    fields.extend({ kind: z.literal('fixed'), value: price }),
    fields.extend({
      kind: z.literal('free-delivery'),
      value: z
        .unknown()
        .optional()
        .transform(() => 0),
    }),
  ])
  .refine(endsInTime, ENDS_TOO_SOON);
