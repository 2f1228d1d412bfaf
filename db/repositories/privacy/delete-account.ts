import { eq } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { ok, type Result } from '@/domain/shared/result';
import { users } from '../../schema/accounts';
import { transact } from '../../transaction';
import { refuseLastAdministrator } from '../accounts/manage-users';
import { eraseCustomer } from './erase-customer';

/** Deletes a user and erases their data. Gives the ids of the uploads whose files should now go. */
export function deleteAccount({ id, email, role }: User): Promise<Result<string[]>> {
  return transact(async (tx) => {
    const refusal = await refuseLastAdministrator(tx, id);
    if (refusal) return refusal;
    const uploadIds = await eraseCustomer(tx, { email, userId: id }, { keepsPosts: role !== 'customer' });
    await tx.delete(users).where(eq(users.id, id));
    return ok(uploadIds);
  });
}
