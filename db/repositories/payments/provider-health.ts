import { eq } from 'drizzle-orm';
import { db } from '../../client';
import { providerHealth, type ProviderHealth } from '../../schema/provider-health';

/** Empty until something has been saved. */
export async function findHealth(provider: string): Promise<Partial<ProviderHealth>> {
  const [health] = await db().select().from(providerHealth).where(eq(providerHealth.provider, provider));
  return health ?? {};
}

export async function saveHealth(provider: string, changes: Partial<ProviderHealth>): Promise<void> {
  await db()
    .insert(providerHealth)
    .values({ provider, ...changes })
    .onConflictDoUpdate({ target: providerHealth.provider, set: changes });
}

export async function forgetHealth(provider: string): Promise<void> {
  await db().delete(providerHealth).where(eq(providerHealth.provider, provider));
}
