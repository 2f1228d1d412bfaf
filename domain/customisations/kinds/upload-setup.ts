import { z } from 'zod';
import type { KindSetup } from '../kind-setup';
import { commonFields } from '../option-schema';

const schema = z.strictObject({ ...commonFields, kind: z.literal('upload') });

export const uploadSetup: KindSetup<typeof schema> = {
  name: 'Photo upload',
  schema,
  limits: {},
  storedAs: 'upload',
};
