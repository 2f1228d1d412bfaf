import { z } from 'zod';
import type { KindSetup } from '../kind-setup';
import { commonFields } from '../option-schema';

const schema = z.strictObject({
  ...commonFields,
  kind: z.literal('toggle'),
  default: z.boolean().optional(),
});

export const toggleSetup: KindSetup<typeof schema> = {
  name: 'Yes or no',
  schema,
  limits: {},
  defaultInput: 'checkbox',
  storedAs: 'boolean',
};
