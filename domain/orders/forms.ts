import { z } from 'zod';
import { address } from '../addresses/address-schema';
import { message } from '../shared/phrase';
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

export const withdrawalForm = z.object({
  name: typedLine(message('withdrawal.enterYourName')),
  number: typedCode(message('withdrawal.enterTheOrdersNumber'), 40).overwrite((text) =>
    text.replace(/^(order)?\s*#?\s*/i, ''),
  ),
  email,
  items: typedText().default(''),
});

export type WithdrawalForm = z.infer<typeof withdrawalForm>;
