import { and, eq, ne } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import { isProviderKey, type SignInProvider } from '@/domain/accounts/sign-in-provider';
import { db } from '../../client';
import { signInProviders } from '../../schema/sign-in';
import { transaction } from '../../transaction';
import { logChange } from '../access/authors';

export type StoredProvider = typeof signInProviders.$inferSelect;

export function listProviders(): Promise<SignInProvider[]> {
  const { key, name, issuer, clientId } = signInProviders;
  return db().select({ key, name, issuer, clientId }).from(signInProviders).orderBy(key);
}

export async function findProvider(key: string): Promise<StoredProvider | undefined> {
  if (!isProviderKey(key)) return undefined;
  return (await db().select().from(signInProviders).where(eq(signInProviders.key, key)))[0];
}

export function storeProvider(provider: StoredProvider, author: Author): Promise<void> {
  return transaction(async (tx) => {
    // Links made under another issuer are deleted with the old row, since they could not sign anyone in.
    await tx
      .delete(signInProviders)
      .where(and(eq(signInProviders.key, provider.key), ne(signInProviders.issuer, provider.issuer)));
    await tx
      .insert(signInProviders)
      .values(provider)
      .onConflictDoUpdate({ target: signInProviders.key, set: provider });
    await logChange(tx, author, 'users', `Saved the sign-in provider ${provider.name}`);
  });
}

export async function deleteProvider(key: string, author: Author): Promise<void> {
  if (!isProviderKey(key)) return;
  await transaction(async (tx) => {
    const [deleted] = await tx.delete(signInProviders).where(eq(signInProviders.key, key)).returning();
    if (deleted) await logChange(tx, author, 'users', `Removed the sign-in provider ${deleted.name}`);
  });
}
