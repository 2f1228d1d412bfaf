import { z } from 'zod';
import { hexColour } from '../../shared/field-schemas';
import type { KindSetup } from '../kind-setup';
import { commonFields } from '../option-schema';

const schema = z.strictObject({ ...commonFields, kind: z.literal('colour'), default: hexColour.optional() });

export const colourSetup: KindSetup<typeof schema> = {
  name: 'Any colour',
  schema,
  limits: {},
  defaultInput: 'text',
  storedAs: 'text',
};
