import Stripe from 'stripe';
import { findSealedKeys, saveSealedKeys } from '@/db/repositories/payments/provider-keys';
import { seal, unseal } from '../../seal';
import { stripeApiUrl } from '../../settings';

export interface StripeKeys {
  secretKey: string;
  webhookSecret: string;
}

export async function findStripeKeys(): Promise<StripeKeys | undefined> {
  const sealed = await findSealedKeys('stripe');
  const text = sealed && unseal(sealed);
  return text ? (JSON.parse(text) as StripeKeys) : undefined;
}

/** With nothing, forgets them. */
export function saveStripeKeys(keys?: StripeKeys): Promise<void> {
  return saveSealedKeys('stripe', keys && seal(JSON.stringify(keys)));
}

export function isLive({ secretKey }: StripeKeys): boolean {
  return /^[sr]k_live_/.test(secretKey);
}

export function stripeClient({ secretKey }: StripeKeys): Stripe {
  const url = stripeApiUrl();
  return new Stripe(secretKey, {
    // A shopper is waiting.
    timeout: 8_000,
    maxNetworkRetries: 2,
    telemetry: false,
    ...(url && { host: url.hostname, port: url.port, protocol: url.protocol === 'http:' ? 'http' : 'https' }),
  });
}
