import { z } from 'zod';
import { isCountryCode } from '../shared/countries';
import { readId } from '../shared/ids';
import { message } from '../shared/phrase';
import { schemaError } from '../shared/schema-error';
import { typedLine } from '../shared/typed-text';
import { QUANTITY_RULE } from './check-growth';

// The values are checked by each option's kind, which can say what is wrong in the shopper's terms.
const options = z.record(z.string(), z.unknown(), schemaError(message('requests.notOptions')));
const quantity = z.number(schemaError(QUANTITY_RULE));

export const newLine = z.strictObject({
  product: typedLine(message('requests.noProduct')),
  quantity: quantity.default(1),
  options: options.default({}),
});

export const lineChange = z.strictObject({ quantity: quantity.optional(), options: options.optional() });

export const savedOrderName = z.object({ name: typedLine(message('savedOrders.nameMissing'), 100) });

export const reorderRequest = z.object({
  source: z.discriminatedUnion('type', [
    z.object({ type: z.literal('order'), number: z.string(), token: z.string().optional() }),
    z.object({ type: z.literal(['saved', 'colleague']), id: z.string().transform(readId) }),
    z.object({ type: z.literal('shared'), token: z.string() }),
  ]),
  updateSaved: z.stringbool().optional(),
});

const CHOOSE_COUNTRY = schemaError(message('country.choose'));

export const countryRequest = z.object({
  country: z
    .string(CHOOSE_COUNTRY)
    .trim()
    .toUpperCase()
    .refine(isCountryCode, CHOOSE_COUNTRY)
    .describe('A two-letter code'),
});
