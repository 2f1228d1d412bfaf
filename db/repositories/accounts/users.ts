import { and, eq, inArray, ne, sql } from 'drizzle-orm';
import type { Permission } from '@/domain/access/permissions';
import type { Role, User } from '@/domain/accounts/user';
import { readableEmail } from '@/domain/shared/email';
import { db, only, type Database } from '../../client';
import { passwordResets, roles, sessions, users } from '../../schema/accounts';
import { pendingSignIns } from '../../schema/sign-in';
import { digest } from '../../tokens';
import { roleGives } from '../access/holds';

export const userColumns = { id: users.id, email: users.email, name: users.name, role: users.role };

/** The columns of a `SignedInUser`, for a statement that joins `users` to `roles`. */
export const signedInColumns = { ...userColumns, userId: users.id, permissions: roles.permissions };

export interface Account extends User {
  /** Someone who has only signed in through a provider has none. */
  passwordHash: string | null;
}

export const accountColumns = { ...userColumns, passwordHash: users.passwordHash };

/**
 * Finds an account by its address in either spelling. Release 0.2.0 let one address register twice, in Unicode and in
 * punycode. Such a pair keeps both accounts, so the spelling that was typed comes first.
 */
export async function findAccount(email: string, database: Database = db()): Promise<Account | undefined> {
  const found = await database
    .select()
    .from(users)
    .where(inArray(users.email, [email, readableEmail(email)]));
  return found.find((account) => account.email === email) ?? found[0];
}

export async function findUser(id: number): Promise<User | undefined> {
  return (await db().select(userColumns).from(users).where(eq(users.id, id)))[0];
}

/** The users whose role gives a permission. */
export function listStaff(permission: Permission): Promise<User[]> {
  return db()
    .select(userColumns)
    .from(users)
    .where(roleGives(sql`users.id`, permission))
    .orderBy(users.name);
}

export async function hasAdministrator(): Promise<boolean> {
  return (await db().$count(users, eq(users.role, 'administrator'))) > 0;
}

/** Makes changes to how one user signs in wait for each other, and for a session that is being started. */
export async function lockAccount(tx: Database, id: number): Promise<Account | undefined> {
  return (await tx.select(accountColumns).from(users).where(eq(users.id, id)).for('no key update'))[0];
}

/** Ends a user's sign-ins, including any that are waiting for a code, except `keepSession`. */
export async function endSignIns(tx: Database, userId: number, keepSession = ''): Promise<void> {
  await tx.delete(pendingSignIns).where(eq(pendingSignIns.userId, userId));
  await tx
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), ne(sessions.tokenHash, digest(keepSession))));
}

/** Sets a password, and ends every reset link and every session except `keepSession`. */
export async function replacePassword(
  tx: Database,
  userId: number,
  passwordHash: string,
  keepSession = '',
): Promise<User> {
  const user = only(
    await tx.update(users).set({ passwordHash }).where(eq(users.id, userId)).returning(userColumns),
  );
  await tx.delete(passwordResets).where(eq(passwordResets.userId, userId));
  await endSignIns(tx, userId, keepSession);
  return user;
}

/** Adds a customer's account, unless the e-mail address has one already. */
export async function insertAccount(
  tx: Database,
  account: Pick<Account, 'email' | 'name' | 'passwordHash'>,
): Promise<Account | undefined> {
  const { email, name, passwordHash } = account;
  const [added] = await tx
    .insert(users)
    .values({ email, name, passwordHash })
    .onConflictDoNothing()
    .returning();
  return added;
}

/** Adds a user with this role, or changes the role of the one with this e-mail address. */
export async function upsertUser(
  tx: Database,
  email: string,
  role: Role,
  passwordHash: string,
): Promise<{ id: number; isNew: boolean }> {
  const [added] = await tx
    .insert(users)
    .values({ email, name: email.slice(0, email.indexOf('@')), role, passwordHash })
    .onConflictDoNothing()
    .returning({ id: users.id });
  if (added) return { ...added, isNew: true };
  const changed = await tx
    .update(users)
    .set({ role })
    .where(eq(users.email, email))
    .returning({ id: users.id });
  return { ...only(changed), isNew: false };
}
