import { z } from 'zod';
import { key } from '../../shared/field-schemas';
import { checkDefaultKeys, type KindSetup } from '../kind-setup';
import { commonFields, optionValues } from '../option-schema';

const schema = z.strictObject({
  ...commonFields,
  kind: z.literal('choice'),
  default: key.optional(),
  values: optionValues,
});

export const choiceSetup: KindSetup<typeof schema> = {
  name: 'One choice',
  schema,
  limits: {},
  defaultInput: 'select',
  storedAs: 'foreign-key',
  startsRequired: true,
  canPickVariant: true,

  check: (option) => checkDefaultKeys(option.default === undefined ? [] : [option.default], option.values),
};
