import { and, eq } from 'drizzle-orm';
import type { Identity } from '@/domain/accounts/sign-in-provider';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, type Database } from '../../client';
import { users } from '../../schema/accounts';
import { identities, signInProviders } from '../../schema/sign-in';
import { transact } from '../../transaction';
import { accountColumns, lockAccount, type Account } from './users';

export async function findLinkedAccount({
  provider,
  issuer,
  subject,
}: Identity): Promise<Account | undefined> {
  const [account] = await db()
    .select(accountColumns)
    .from(identities)
    .innerJoin(users, eq(users.id, identities.userId))
    .where(
      and(eq(identities.provider, provider), eq(identities.issuer, issuer), eq(identities.subject, subject)),
    );
  return account;
}

export async function linkIdentity(
  tx: Database,
  userId: number,
  { provider, issuer, subject }: Identity,
): Promise<void> {
  await tx.insert(identities).values({ provider, issuer, subject, userId }).onConflictDoNothing();
}

export interface LinkedProvider {
  key: string;
  name: string;
  issuer: string;
  subject: string;
  linkedAt: Date;
}

export function listLinkedProviders(userId: number, database: Database = db()): Promise<LinkedProvider[]> {
  const { issuer, subject, linkedAt } = identities;
  return database
    .select({ key: signInProviders.key, name: signInProviders.name, issuer, subject, linkedAt })
    .from(identities)
    .innerJoin(signInProviders, eq(signInProviders.key, identities.provider))
    .where(eq(identities.userId, userId))
    .orderBy(linkedAt);
}

/** Unlinks a provider, unless that would leave the user with no way to sign in. */
export function unlinkProvider(userId: number, key: string): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const account = await lockAccount(tx, userId);
    const linked = await listLinkedProviders(userId, tx);
    if (!linked.some((each) => each.key === key))
      return fail('not-found', message('linkedAccounts.thatIsNoLongerLinked'));
    if (!account?.passwordHash && linked.every((each) => each.key === key))
      return fail('conflict', message('linkedAccounts.yourOnlyWayToSignIn'));
    await tx.delete(identities).where(and(eq(identities.userId, userId), eq(identities.provider, key)));
    return ok(undefined);
  });
}
