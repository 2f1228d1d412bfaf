import { z } from 'zod';
import { label } from '../shared/field-schemas';
import { lengthUnits } from '../shared/units';
import { optionValue } from './option-schema';
import { optionKinds } from './setup-of';

export const newType = z.object({
  label,
  kind: z.enum(optionKinds),
  unit: z.enum(lengthUnits).default('cm'),
});

const id = z.int32();
const labelAndSwatch = optionValue.pick({ label: true, swatch: true }).shape;

/** Everything an editor can do to one type in the library. */
export const libraryEdit = z.discriminatedUnion('type', [
  z.object({ type: z.literal('rename'), label }),
  z.object({ type: z.literal('retire') }),
  z.object({ type: z.literal('restore') }),
  z.object({ type: z.literal('add-value'), ...labelAndSwatch }),
  z.object({ type: z.literal('change-value'), valueId: id, ...labelAndSwatch }),
  z.object({ type: z.literal('retire-value'), valueId: id, replacementId: id.optional() }),
  z.object({ type: z.literal('restore-value'), valueId: id }),
]);

export type LibraryEdit = z.infer<typeof libraryEdit>;
