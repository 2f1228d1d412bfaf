import { z } from 'zod';
import { buyerDetails } from '../orders/forms';
import { message } from '../shared/phrase';
import { typedLine } from '../shared/typed-text';
import type { CheckoutChoice } from './plugin-questions';

export const UNKNOWN_PAYMENT = message('checkoutProblem.unknownWayToPay');

export const checkoutRequest = buyerDetails.extend({
  /** Needed unless the total is zero. */
  payment: typedLine(UNKNOWN_PAYMENT)
    .optional()
    .describe('"bank-transfer", "stripe", or the code of a plug-in’s method.'),
  shippingMethod: typedLine().optional(),
  expectedTotal: z.int('The expected total must be whole minor units.').optional(),
  expectedCurrency: typedLine().optional().describe('The currency that `expectedTotal` is in.'),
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

export function choiceOf({
  address,
  shippingMethod,
  vatNumber,
}: Pick<CheckoutRequest, 'address' | 'shippingMethod' | 'vatNumber'>): CheckoutChoice {
  return { to: address, method: shippingMethod, vatNumber };
}

const soFar = typedLine().catch('');

const addressSoFar = z.object({
  country: soFar,
  region: soFar,
  postcode: soFar,
  city: soFar,
  line1: soFar,
  line2: soFar,
});

/** Reads a checkout form that is still being filled in, in which whatever is missing or wrong counts as empty. */
export const typedChoice = z.object({
  address: addressSoFar.catch(() => addressSoFar.parse({})),
  shippingMethod: soFar,
  vatNumber: soFar,
});
