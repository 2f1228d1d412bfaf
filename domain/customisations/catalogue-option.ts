import { z } from 'zod';
import { setups, type OptionSchema } from './setup-of';

const schemas = setups.map(({ schema }) => schema) as [OptionSchema, ...OptionSchema[]];

/** An option of any kind, as catalogue JSON and the editor's draft have it. */
export const catalogueOption = z.discriminatedUnion('kind', schemas);

export type CatalogueOption = z.infer<OptionSchema>;
