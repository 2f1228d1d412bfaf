import { eq } from 'drizzle-orm';
import { builtOnce } from '../../built-once';
import { db, only } from '../../client';
import { providerKeys } from '../../schema/payments';
import { shop, type Shop } from '../../schema/settings';

export async function findSealedKeys(provider: string): Promise<string | undefined> {
  return (await db().select().from(providerKeys).where(eq(providerKeys.provider, provider)))[0]?.sealed;
}

/** Saves a provider's keys, or deletes them if none are given. */
export async function saveSealedKeys(provider: string, sealed?: string): Promise<void> {
  if (!sealed) await db().delete(providerKeys).where(eq(providerKeys.provider, provider));
  else
    await db()
      .insert(providerKeys)
      .values({ provider, sealed })
      .onConflictDoUpdate({ target: providerKeys.provider, set: { sealed } });
}

const selectSettings = builtOnce((database) =>
  database
    .select({
      bankTransfer: shop.bankTransfer,
      bankDetails: shop.bankDetails,
      testCard: shop.testCard,
      stripeKeys: providerKeys.sealed,
    })
    .from(shop)
    .leftJoin(providerKeys, eq(providerKeys.provider, 'stripe'))
    .prepare('payment_settings'),
);

export type PaymentSettings = Pick<Shop, 'bankTransfer' | 'bankDetails' | 'testCard'> & {
  stripeKeys: string | null;
};

/** The settings that decide which payment methods are offered, in one statement. */
export async function getPaymentSettings(): Promise<PaymentSettings> {
  return only(await selectSettings().execute());
}
