import { recordRefusal } from '@/db/repositories/payments/open-payments';
import { saveHealth } from '@/db/repositories/payments/provider-health';
import type { Order } from '@/domain/orders/order';
import { fail, type Failure } from '@/domain/shared/result';

/** The refusals that a shopper can do something about, by Stripe's error code. */
const ADVICE: Record<string, string> = {
  amount_too_small: 'This amount is too small to pay by card. Please add to your order, or pay another way.',
  amount_too_large: 'This amount is too large to pay by card. Please pay another way, or contact us.',
  email_invalid: 'The card service does not accept this e-mail address. Please check it, or use another.',
};

const SHOP_AT_FAULT =
  'We cannot take cards at the moment, and nothing has been charged. Please pay another way, or contact us.';

/** Stripe writes its errors for the owner, and they can name the account or the key. The shopper gets our own words. */
export async function reportRefusedCheckout(
  order: Order,
  { code = '', message }: { code?: string; message: string },
): Promise<Failure> {
  await recordRefusal(order, `Stripe refused the payment: ${message}`);
  const advice = ADVICE[code];
  if (!advice) await saveHealth('stripe', { checkoutProblem: message });
  return fail('unavailable', advice ?? SHOP_AT_FAULT);
}
