import { z } from 'zod';
import { email, typedLine } from '../typed-text';
import { address } from './address-schema';
import { paymentMethods, type PaymentMethod } from './payment';

/** Who is buying, and where the goods and the bill go. */
export const buyerDetails = z.object({
  email,
  phone: typedLine(undefined, 40).optional(),
  address,
  company: typedLine().optional(),
  vatNumber: typedLine(undefined, 40).optional(),
  billingAddress: address.optional(),
});

export type BuyerDetails = z.infer<typeof buyerDetails>;

/** In a form, a billing address is required when its box is ticked, and ignored when it is not. */
export function followBillingBox(form: unknown): unknown {
  const fields = form as Record<string, unknown>;
  return { ...fields, billingAddress: fields.billElsewhere ? (fields.billingAddress ?? {}) : undefined };
}

export const checkoutRequest = buyerDetails.extend({
  /** Needed unless the total is zero. */
  payment: z
    .enum(Object.keys(paymentMethods) as PaymentMethod[], 'Payment must be "bank-transfer" or "stripe".')
    .optional(),
  shippingMethod: typedLine().optional(),
  expectedTotal: z.int('The expected total must be whole minor units.').optional(),
  /** The basket's fingerprint when it was shown. It catches changes that leave the total as it was. */
  expectedContents: typedLine().optional(),
  idempotencyKey: typedLine().optional(),
});

/** The checkout page always says what total it showed. */
export const checkoutForm = checkoutRequest.extend({ expectedTotal: z.coerce.number().int() });

export type CheckoutRequest = z.infer<typeof checkoutRequest>;

export const codeRequest = z.object({ code: typedLine('Enter a code.', 60) });
