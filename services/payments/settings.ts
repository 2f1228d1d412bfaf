import Stripe from 'stripe';
import { hasUnsettled } from '@/db/repositories/payments/open-payments';
import { getShop, saveShop } from '@/db/repositories/shop/settings';
import type { Shop } from '@/db/schema/shop';
import { fail, ok, type Result } from '@/domain/result';
import { findStripeKeys, saveStripeKeys, stripeClient, type StripeKeys } from './stripe/account';

const NO_WAY_TO_PAY = 'That would leave shoppers with no way to pay.';

/** Keeps keys only once Stripe has accepted them. The demo's test card goes for good. */
export async function connectStripe(keys: StripeKeys): Promise<Result<undefined>> {
  try {
    await stripeClient(keys).checkout.sessions.list({ limit: 1 });
  } catch (error) {
    if (error instanceof Stripe.errors.StripeAuthenticationError)
      return fail('invalid', 'Stripe does not know this key.', 'secretKey');
    if (error instanceof Stripe.errors.StripePermissionError)
      return fail('invalid', 'This key may not use Checkout Sessions.', 'secretKey');
    return fail('unavailable', 'Stripe could not be reached to check the key, so nothing was saved.');
  }
  await saveStripeKeys(keys);
  await saveShop({ testCard: false });
  return ok(undefined);
}

export async function disconnectStripe(): Promise<Result<undefined>> {
  if (!(await getShop()).bankTransfer) return fail('conflict', NO_WAY_TO_PAY);
  if (await hasUnsettled('stripe'))
    return fail('conflict', 'A card payment or refund is under way. Try again once it has ended.');
  await saveStripeKeys();
  return ok(undefined);
}

/** Bank details of its own mean a real shop, so they too end the test card. */
export async function saveBankTransfer(
  settings: Pick<Shop, 'bankTransfer' | 'bankDetails'>,
): Promise<Result<undefined>> {
  if (!settings.bankTransfer && !(await findStripeKeys())) return fail('conflict', NO_WAY_TO_PAY);
  const { bankDetails, testCard } = await getShop();
  return ok(
    void (await saveShop({ ...settings, testCard: testCard && bankDetails === settings.bankDetails })),
  );
}
