import { findAccount, type Account } from '@/db/repositories/accounts/users';
import { fail, ok, type Result } from '@/domain/shared/result';
import { isPasswordOf } from './password-hash';
import { clearPasswordAttempts, limitRate } from './rate-limit';

/** Checks the password of an account or a registration, and counts the attempt towards the rate limit. */
export async function checkPassword<Owner extends { passwordHash: string }>(
  owner: Owner | undefined,
  { email, password, ip }: { email: string; password: string; ip: string },
  wrong: { detail: string; field?: string },
): Promise<Result<Owner>> {
  const limited = await limitRate('password', email, ip);
  if (limited) return limited;
  if (!(await isPasswordOf(owner, password)) || !owner) return fail('invalid', wrong.detail, wrong.field);
  await clearPasswordAttempts(email, ip);
  return ok(owner);
}

export async function authenticate(
  credentials: { email: string; password: string },
  ip: string,
): Promise<Result<Account>> {
  const detail =
    'That e-mail address and password do not match an account. If you have just registered, use the link that we sent you first.';
  return checkPassword(await findAccount(credentials.email), { ...credentials, ip }, { detail });
}

/** Asks someone who is signed in for their password again, before a change that cannot be undone. */
export async function confirmPassword(
  email: string,
  password: string,
  field: string,
  ip: string,
): Promise<Result<Account>> {
  return checkPassword(
    await findAccount(email),
    { email, password, ip },
    { detail: 'That is not your password.', field },
  );
}
