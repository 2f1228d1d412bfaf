import { logChange } from '@/db/repositories/access/authors';
import { hasUnsettled } from '@/db/repositories/payments/open-payments';
import { saveHealth } from '@/db/repositories/payments/provider-health';
import { getShop, saveShop, updateShop } from '@/db/repositories/settings/settings';
import type { Shop } from '@/db/schema/settings';
import { transaction } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { fail, ok, type Result } from '@/domain/shared/result';
import { findStripeKeys, saveStripeKeys, stripeClient, type StripeKeys } from './stripe/account';
import { findKeyProblem } from './stripe/permissions';

const NO_WAY_TO_PAY = 'That would leave shoppers with no way to pay.';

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
  if (!(await getShop()).bankTransfer) return fail('conflict', NO_WAY_TO_PAY);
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
  if (!settings.bankTransfer && !(await findStripeKeys())) return fail('conflict', NO_WAY_TO_PAY);
  const { bankDetails, testCard } = await getShop();
  await saveShop({ ...settings, testCard: testCard && bankDetails === settings.bankDetails }, author);
  return ok(undefined);
}
