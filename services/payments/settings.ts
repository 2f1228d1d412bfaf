import { logChange } from '@/db/repositories/access/authors';
import { hasUnsettled } from '@/db/repositories/payments/open-payments';
import { saveHealth } from '@/db/repositories/payments/provider-health';
import { getShop, saveShop, updateShop } from '@/db/repositories/settings/settings';
import type { Shop } from '@/db/schema/settings';
import { transaction } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { TEST_CARD, type PaymentMethod } from '@/domain/orders/payment';
import { BANK_TRANSFER } from '@/domain/orders/payment-terms';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { offeredMethods } from './methods';
import { saveStripeKeys, stripeClient, type StripeKeys } from './stripe/account';
import { findKeyProblem } from './stripe/permissions';

/** Refuses to switch off the last real way to pay. */
export async function keepWayToPay(leaving: PaymentMethod): Promise<Failure | undefined> {
  const hasOther = (await offeredMethods()).some((method) => method !== leaving && method !== TEST_CARD);
  return hasOther ? undefined : fail('conflict', 'That would leave shoppers with no way to pay.');
}

/**
 * Keeps keys only once Stripe has accepted them for all that the shop does. This turns the demo's test card off
 * permanently.
 */
export async function connectStripe(keys: StripeKeys, author?: Author): Promise<Result<undefined>> {
  let problem: string | null;
  try {
    problem = await findKeyProblem(stripeClient(keys));
  } catch {
    return fail('unavailable', 'Stripe could not be reached to check the key, so nothing was saved.');
  }
  if (problem) return fail('invalid', problem, 'secretKey');
  await saveStripeKeys(keys);
  await saveHealth('stripe', { connectedAt: new Date(), isKeyChecked: true });
  await transaction(async (tx) => {
    await updateShop(tx, { testCard: false });
    await logChange(tx, author, 'settings', 'Connected Stripe with new keys');
  });
  return ok(undefined);
}

export async function disconnectStripe(author?: Author): Promise<Result<undefined>> {
  const refusal = await keepWayToPay('stripe');
  if (refusal) return refusal;
  if (await hasUnsettled('stripe'))
    return fail('conflict', 'A card payment or refund is under way. Try again once it has ended.');
  await saveStripeKeys();
  await transaction((tx) => logChange(tx, author, 'settings', 'Disconnected Stripe'));
  return ok(undefined);
}

/** Entering bank details shows that the shop is real, so it also turns the demo's test card off. */
export async function saveBankTransfer(
  settings: Pick<Shop, 'bankTransfer' | 'bankDetails'>,
  author?: Author,
): Promise<Result<undefined>> {
  const refusal = settings.bankTransfer ? undefined : await keepWayToPay(BANK_TRANSFER);
  if (refusal) return refusal;
  const { bankDetails, testCard } = await getShop();
  await saveShop({ ...settings, testCard: testCard && bankDetails === settings.bankDetails }, author);
  return ok(undefined);
}
