import { z } from 'zod';
import { key } from '../../shared/field-schemas';
import { badDefault, checkDefaultKeys, type KindSetup } from '../kind-setup';
import { commonFields, optionValues } from '../option-schema';

const schema = z.strictObject({
  ...commonFields,
  kind: z.literal('multi'),
  default: z.array(key).optional(),
  values: optionValues,
  maxChoices: z.int().min(1).optional(),
});

/** It has no `defaultInput`, because the editor ticks its defaults value by value. */
export const multiSetup: KindSetup<typeof schema> = {
  name: 'Several choices',
  schema,
  limits: { maxChoices: { label: 'Most ticks', input: 'number' } },
  storedAs: 'foreign-key',

  check({ default: keys = [], values, maxChoices = Infinity }) {
    const faults = checkDefaultKeys(keys, values);
    if (new Set(keys).size <= maxChoices) return faults;
    return [...faults, badDefault(`Has more values than the ${maxChoices} allowed`)];
  },
};
