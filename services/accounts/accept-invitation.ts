import { DEAD_INVITATION, findInvitation, takeInvitation } from '@/db/repositories/accounts/invitations';
import { assignRole } from '@/db/repositories/accounts/manage-users';
import type { Account } from '@/db/repositories/accounts/users';
import { transact } from '@/db/transaction';
import type { User } from '@/domain/accounts/user';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { hashPassword } from './password-hash';
import { addVerifiedAccount } from './save-account';

/** Gives the invited role to an existing account. Its owner must be signed in, so the link alone never opens an account. */
export function acceptInvitation(token: string, user: User): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const invitation = await takeInvitation(tx, token);
    if (!invitation) return DEAD_INVITATION;
    if (invitation.email !== user.email) return fail('forbidden', message('invitation.forAnotherEmail'));
    return (await assignRole(tx, user.id, invitation.role, invitation.inviter)) ?? ok(undefined);
  });
}

/** Makes an account with the invited role, for an address that has none. */
export async function registerByInvitation(request: {
  token: string;
  name: string;
  password: string;
}): Promise<Result<Account>> {
  const { token, name, password } = request;
  // Hashing is slow on purpose, so a stranger with no invitation must not get that far.
  if (!(await findInvitation(token))) return DEAD_INVITATION;
  const passwordHash = await hashPassword(password);
  return transact(async (tx) => {
    const invitation = await takeInvitation(tx, token);
    if (!invitation) return DEAD_INVITATION;
    const { email, role, inviter } = invitation;
    const account = await addVerifiedAccount(tx, { email, name, passwordHash });
    if (!account) return fail('conflict', message('invitation.thisAddressHasAnAccountNow'));
    return (await assignRole(tx, account.id, role, inviter)) ?? ok({ ...account, role });
  });
}
