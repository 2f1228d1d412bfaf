import Stripe from 'stripe';
import { forgetHealth } from '@/db/repositories/payments/provider-health';
import { findSealedKeys, saveSealedKeys } from '@/db/repositories/payments/provider-keys';
import { stripeApiUrl } from '@/infrastructure/environment';
import { seal, unseal } from '@/infrastructure/seal';

export interface StripeKeys {
  secretKey: string;
  webhookSecret: string;
}

export function readStripeKeys(sealed?: string | null): StripeKeys | undefined {
  const text = sealed && unseal(sealed);
  return text ? (JSON.parse(text) as StripeKeys) : undefined;
}

export async function findStripeKeys(): Promise<StripeKeys | undefined> {
  return readStripeKeys(await findSealedKeys('stripe'));
}

/** Saves the keys, or deletes them if none are given. Either way, the problems noted for the old keys are cleared. */
export async function saveStripeKeys(keys?: StripeKeys): Promise<void> {
  await saveSealedKeys('stripe', keys && seal(JSON.stringify(keys)));
  await forgetHealth('stripe');
}

export function isLive({ secretKey }: StripeKeys): boolean {
  return /^[sr]k_live_/.test(secretKey);
}

export function stripeClient({ secretKey }: StripeKeys): Stripe {
  const url = stripeApiUrl();
  return new Stripe(secretKey, {
    // The timeout is short because a shopper is waiting.
    timeout: 8_000,
    maxNetworkRetries: 2,
    telemetry: false,
    ...(url && { host: url.hostname, port: url.port, protocol: url.protocol === 'http:' ? 'http' : 'https' }),
  });
}
