import { and, eq, inArray, isNull, ne } from 'drizzle-orm';
import type { Role, User } from '@/domain/accounts/user';
import { readableEmail } from '@/domain/shared/email';
import { db, only, type Database } from '../../client';
import { passwordResets, sessions, users } from '../../schema/accounts';
import { orders } from '../../schema/orders';
import { digest } from '../../tokens';
import { giveSavedOrders } from './legacy-saved-orders';

export const userColumns = { id: users.id, email: users.email, name: users.name, role: users.role };

export interface Account extends User {
  passwordHash: string;
}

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

export function listStaff(): Promise<User[]> {
  return db().select(userColumns).from(users).where(ne(users.role, 'customer')).orderBy(users.name);
}

export async function hasAdministrator(): Promise<boolean> {
  return (await db().$count(users, eq(users.role, 'administrator'))) > 0;
}

/** Gives a user the orders that were placed as a guest with their address. */
export async function claimGuestOrders(tx: Database, { id, email }: User): Promise<void> {
  await tx
    .update(orders)
    .set({ userId: id })
    .where(and(eq(orders.email, email), isNull(orders.userId)));
  await giveSavedOrders(tx, eq(orders.userId, id));
}

/** Sets a password, and ends every reset link and every sign-in but the one to keep. */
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
  await tx
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), ne(sessions.tokenHash, digest(keepSession))));
  return user;
}

/** Makes a member of staff, or resets one. The shop's operator vouches for the address. */
export function saveStaff(email: string, role: Role, passwordHash: string): Promise<User> {
  return db().transaction(async (tx) => {
    const { id } = only(
      await tx
        .insert(users)
        .values({ email, name: email.slice(0, email.indexOf('@')), role, passwordHash })
        .onConflictDoUpdate({ target: users.email, set: { role } })
        .returning(userColumns),
    );
    const user = await replacePassword(tx, id, passwordHash);
    await claimGuestOrders(tx, user);
    return user;
  });
}
