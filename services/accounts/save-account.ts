import { giveSavedOrdersTo } from '@/db/repositories/accounts/legacy-saved-orders';
import { deleteRegistrations, type Registration } from '@/db/repositories/accounts/registrations';
import { deleteSecondFactor } from '@/db/repositories/accounts/second-factors';
import { insertAccount, replacePassword, upsertUser, type Account } from '@/db/repositories/accounts/users';
import { upsertPersonOfUser } from '@/db/repositories/customers/people';
import { claimGuestOrders } from '@/db/repositories/orders/claim-guest-orders';
import { transaction, type Database } from '@/db/transaction';
import type { Role, User } from '@/domain/accounts/user';

/** A verified e-mail address brings with it whatever was ordered or saved under that address before. */
async function claimHistory(tx: Database, user: User): Promise<void> {
  await claimGuestOrders(tx, user);
  await giveSavedOrdersTo(tx, user.id);
}

/** Makes the account, unless the e-mail address has gained one meanwhile. */
export async function addVerifiedAccount(
  tx: Database,
  registration: Pick<Account, 'email' | 'name' | 'passwordHash'>,
): Promise<Account | undefined> {
  await deleteRegistrations(tx, registration.email);
  const account = await insertAccount(tx, registration);
  if (!account) return undefined;
  await upsertPersonOfUser(tx, account);
  await claimHistory(tx, account);
  return account;
}

export function completeRegistration(registration: Registration): Promise<Account | undefined> {
  return transaction((tx) => addVerifiedAccount(tx, registration));
}

/** Makes a member of staff, or resets one's password and second factor. The shop's operator vouches for the e-mail address. */
export function saveStaff(email: string, role: Role, passwordHash: string): Promise<User> {
  return transaction(async (tx) => {
    const { id, isNew } = await upsertUser(tx, email, role, passwordHash);
    const user = await replacePassword(tx, id, passwordHash);
    await deleteSecondFactor(tx, user);
    if (isNew) await upsertPersonOfUser(tx, user);
    await claimHistory(tx, user);
    return user;
  });
}
