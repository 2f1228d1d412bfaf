import { z } from 'zod';
import { amount, key, price } from '../shared/field-schemas';

const MEANING = 'By a price list’s key, an amount in its currency that replaces the converted one.';

/** `prices` on a product or a variant. */
export const handSetPrices = z.record(key, price).describe(MEANING);

/** `prices` on an option or a value, which may take money off. */
export const handSetSurcharges = z.record(key, amount).describe(MEANING);
