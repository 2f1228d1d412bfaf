import { recordRefusal } from '@/db/repositories/payments/open-payments';
import { saveHealth } from '@/db/repositories/payments/provider-health';
import type { Order } from '@/domain/orders/order';
import { message, type Phrase } from '@/domain/shared/phrase';
import { fail, type Failure } from '@/domain/shared/result';

/** The refusals that a shopper can do something about, by Stripe's error code. */
const ADVICE: Record<string, Phrase> = {
  amount_too_small: message('paymentProblem.tooSmallForCard'),
  amount_too_large: message('paymentProblem.tooLargeForCard'),
  email_invalid: message('paymentProblem.emailNotAccepted'),
};

const SHOP_AT_FAULT = message('paymentProblem.cardsFailPayAnotherWay');

/** Stripe writes its errors for the owner, and they can name the account or the key. The shopper gets our own words. */
export async function reportRefusedCheckout(
  order: Order,
  { code = '', message: reason }: { code?: string; message: string },
): Promise<Failure> {
  await recordRefusal(order, `Stripe refused the payment: ${reason}`);
  const advice = ADVICE[code];
  if (!advice) await saveHealth('stripe', { checkoutProblem: reason });
  return fail('unavailable', advice ?? SHOP_AT_FAULT);
}
