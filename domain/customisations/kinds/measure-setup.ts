import { z } from 'zod';
import { thousandths } from '../../shared/units';
import { badDefault, checkRange, type KindSetup } from '../kind-setup';
import { commonFields, length, lengthUnit } from '../option-schema';

const schema = z.strictObject({
  ...commonFields,
  kind: z.literal('measure'),
  default: length.optional(),
  unit: lengthUnit,
  min: length.optional(),
  max: length.optional(),
  step: length.positive().optional(),
});

export const measureSetup: KindSetup<typeof schema> = {
  name: 'Measurement',
  schema,
  limits: {
    min: { label: 'Smallest', input: 'number' },
    max: { label: 'Largest', input: 'number' },
    step: { label: 'Step', input: 'number' },
  },
  defaultInput: 'number',
  storedAs: 'number',
  startsRequired: true,

  check({ default: value, min = 0, max = Infinity, step }) {
    if (min > max || value === undefined) return checkRange('min', min, max);
    if (value < min) return [badDefault(`${value} is below the minimum, ${min}`)];
    if (value > max) return [badDefault(`${value} is above the maximum, ${max}`)];
    if (step && (thousandths(value) - thousandths(min)) % thousandths(step) !== 0) {
      return [badDefault(`${value} is not a whole number of steps of ${step} from ${min}`)];
    }
    return [];
  },
};
