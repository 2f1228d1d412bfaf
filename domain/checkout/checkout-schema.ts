import { z } from 'zod';
import { address } from '../addresses/address-schema';
import { paymentMethods, type PaymentMethod } from '../orders/payment';
import { email, typedCode, typedLine, typedText } from '../shared/typed-text';

/** Who is buying, and where the goods and the bill go. */
export const buyerDetails = z.object({
  email,
  phone: typedCode(undefined, 40).optional(),
  address,
  company: typedLine().optional(),
  vatNumber: typedCode(undefined, 40).optional(),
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
  /** What the buyer has agreed to. The order records them. */
  acceptTerms: z.boolean().optional(),
  waiveWithdrawal: z.boolean().optional(),
});

/** The checkout page always says what total and what terms it showed. */
export const checkoutForm = checkoutRequest.extend({
  expectedTotal: z.coerce.number().int(),
  /** The id of the terms' version, or 0 if the shop has none. */
  shownTerms: z.coerce.number().int().default(0),
  acceptTerms: z.stringbool().optional(),
  waiveWithdrawal: z.stringbool().optional(),
  /** The shopper has been asked whether an odd address is right, and says that it is. */
  addressIsRight: z.stringbool().optional(),
});

export type CheckoutForm = z.infer<typeof checkoutForm>;

export type CheckoutRequest = z.infer<typeof checkoutRequest> & Partial<Pick<CheckoutForm, 'shownTerms'>>;

export const codeRequest = z.object({ code: typedCode('Enter a code.', 60) });

export const withdrawalForm = z.object({
  name: typedLine('Enter your name.'),
  number: typedCode('Enter the order’s number.', 40).overwrite((text) =>
    text.replace(/^(order)?\s*#?\s*/i, ''),
  ),
  email,
  items: typedText().default(''),
});

export type WithdrawalForm = z.infer<typeof withdrawalForm>;
