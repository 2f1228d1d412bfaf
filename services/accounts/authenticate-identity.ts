import { findLinkedAccount, linkIdentity } from '@/db/repositories/accounts/identities';
import { mailUser } from '@/db/repositories/accounts/mail-user';
import { findAccount, type Account } from '@/db/repositories/accounts/users';
import { transact } from '@/db/transaction';
import { providerLinkedMail } from '@/domain/accounts/account-mail';
import { providerProblems, type Identity } from '@/domain/accounts/sign-in-provider';
import { readableEmail } from '@/domain/shared/email';
import { fail, ok, type Result } from '@/domain/shared/result';
import { refuseBanned } from './bans';
import { limitRate } from './rate-limit';
import { addVerifiedAccount } from './save-account';

/**
 * Finds the account of someone whom a provider has signed in. The first time, it links or makes the account with their
 * verified address. After that the address does not matter, so it can change at the provider.
 */
export async function authenticateIdentity(
  identity: Identity,
  providerName: string,
  ip: string,
): Promise<Result<Account>> {
  const linked = await findLinkedAccount(identity);
  if (linked) return ok(linked);
  if (!identity.verifiedEmail) return fail('invalid', providerProblems.invalid);

  const existing = await findAccount(identity.verifiedEmail);
  const email = readableEmail(identity.verifiedEmail);
  const newcomer = { email, name: identity.name ?? email.slice(0, email.indexOf('@')), passwordHash: null };
  const refusal = existing
    ? await refuseBanned(ip, existing)
    : ((await refuseBanned(ip, newcomer)) ?? (await limitRate('register', email, ip)));
  if (refusal) return refusal;

  return transact(async (tx) => {
    const account = existing ?? (await addVerifiedAccount(tx, newcomer));
    if (!account) return fail('conflict', providerProblems.conflict);
    await linkIdentity(tx, account.id, identity);
    if (existing) await mailUser(tx, account.id, providerLinkedMail(account.email, providerName));
    return ok(account);
  });
}
