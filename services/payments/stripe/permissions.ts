import Stripe from 'stripe';
import { findHealth, saveHealth } from '@/db/repositories/payments/provider-health';
import { ignoreRefusal, KeyRefused } from './errors';

/**
 * What a restricted key needs, named as in Stripe's dashboard. Stripe cannot list a key's permissions, so each has a request
 * that tries it. The writes are empty and make nothing: Stripe answers 400 if the key may write, and 403 if it may not.
 */
const trials = {
  'Checkout Sessions: Write': (stripe: Stripe) => stripe.checkout.sessions.create({}),
  'Payment Intents: Read': (stripe: Stripe) => stripe.paymentIntents.list({ limit: 1 }),
  'Charges and Refunds: Write': (stripe: Stripe) => stripe.refunds.create({}),
  'Payment Disputes: Read': (stripe: Stripe) => stripe.disputes.list({ limit: 1 }),
};

export type Permission = keyof typeof trials;

export const PERMISSIONS = Object.keys(trials) as Permission[];

const UNKNOWN_KEY = 'Stripe does not know this key.';

function describeMissing(missing: Permission[]): string {
  const names = new Intl.ListFormat('en-GB').format(missing.map((name) => `“${name}”`));
  return `The Stripe key lacks the ${missing.length > 1 ? 'permissions' : 'permission'} ${names}.`;
}

/** Says what is wrong with a key, if anything. It throws when Stripe cannot be reached. */
export async function findKeyProblem(stripe: Stripe): Promise<string | null> {
  const missing: Permission[] = [];
  for (const permission of PERMISSIONS) {
    try {
      await trials[permission](stripe);
    } catch (error) {
      if (error instanceof Stripe.errors.StripeAuthenticationError) return UNKNOWN_KEY;
      if (error instanceof Stripe.errors.StripePermissionError) missing.push(permission);
      else ignoreRefusal(error);
    }
  }
  return missing.length > 0 ? describeMissing(missing) : null;
}

/** Checks a key that an earlier release saved, and notices when the owner has mended one in Stripe's dashboard. */
export async function recheckKey(stripe: Stripe): Promise<void> {
  const { isKeyChecked, keyProblem } = await findHealth('stripe');
  if (isKeyChecked && !keyProblem) return;
  await saveHealth('stripe', { isKeyChecked: true, keyProblem: await findKeyProblem(stripe) });
}

/** Awaits a request. If the key has been revoked or has lost the permission, it tells the checklist and throws `KeyRefused`. */
export async function withPermission<T>(permission: Permission, request: Promise<T>): Promise<T> {
  try {
    return await request;
  } catch (error) {
    const isUnknown = error instanceof Stripe.errors.StripeAuthenticationError;
    if (!isUnknown && !(error instanceof Stripe.errors.StripePermissionError)) throw error;
    const keyProblem = isUnknown ? UNKNOWN_KEY : describeMissing([permission]);
    await saveHealth('stripe', { keyProblem });
    throw new KeyRefused(keyProblem, { cause: error });
  }
}
