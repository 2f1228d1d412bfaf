import { z } from 'zod';
import { calendarDate, key, price } from '../shared/field-schemas';

/** How a product is sold. Changing these does not create a new version of the product. */
export const productTerms = z
  .strictObject({
    taxClass: key.optional(),
    /** Working days to make it. */
    leadDays: z.int().min(0).max(1_000).optional(),
    /** Added to delivery for each one bought. */
    deliverySurcharge: price.optional(),
    /** The base price while the sale is on. */
    salePrice: price.optional(),
    /** The first and last days of the sale, in the shop's time zone. */
    saleFrom: calendarDate.optional(),
    saleUntil: calendarDate.optional(),
    /**
     * Whether the product is made for the shopper, and so cannot be cancelled. When absent, each line's options decide.
     */
    madeToOrder: z.boolean().optional(),
    /** The product is meant to be given away, so a price of exactly zero is not a mistake. */
    freeOnPurpose: z.boolean().optional(),
  })
  .refine(({ saleFrom, saleUntil }) => !saleFrom || !saleUntil || saleFrom <= saleUntil, {
    path: ['saleUntil'],
    error: 'The sale cannot end before it starts',
  });

export type ProductTerms = z.infer<typeof productTerms>;
