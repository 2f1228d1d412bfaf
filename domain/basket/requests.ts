import { z } from 'zod';
import { typedLine } from '../typed-text';
import { QUANTITY_RULE } from './check-growth';

// The values are checked by each option's kind, which can say what is wrong in the shopper's terms.
const options = z.record(z.string(), z.unknown(), 'Options must be an object of keys and values.');
const quantity = z.number(QUANTITY_RULE);

export const newLine = z.strictObject({
  product: typedLine('Give the path of a product.'),
  quantity: quantity.default(1),
  options: options.default({}),
});

export const lineChange = z.strictObject({ quantity: quantity.optional(), options: options.optional() });
