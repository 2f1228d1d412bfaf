import { z } from 'zod';
import { checkRange, type KindSetup } from '../kind-setup';
import { commonFields } from '../option-schema';

const days = z.int().min(0).max(3_650);

const schema = z.strictObject({
  ...commonFields,
  kind: z.literal('date'),
  minDaysAhead: days.optional(),
  maxDaysAhead: days.optional(),
});

export const dateSetup: KindSetup<typeof schema> = {
  name: 'Date',
  schema,
  limits: {
    minDaysAhead: { label: 'Fewest days ahead', input: 'number' },
    maxDaysAhead: { label: 'Most days ahead', input: 'number' },
  },
  storedAs: 'date',

  check: ({ minDaysAhead, maxDaysAhead }) => checkRange('minDaysAhead', minDaysAhead, maxDaysAhead),
};
