import { findAccount, type Account } from '@/db/repositories/accounts/users';
import { fail, ok, type Result } from '@/domain/shared/result';
import { isPasswordOf } from './password-hash';
import { forgiveWrongPasswords, limitRate } from './rate-limit';

/** Checks a password against something that has one, counting the attempt. */
export async function checkPassword<Owner extends { passwordHash: string }>(
  owner: Owner | undefined,
  { email, password, client }: { email: string; password: string; client: string },
  wrong: { detail: string; field?: string },
): Promise<Result<Owner>> {
  const limited = await limitRate('password', email, client);
  if (limited) return limited;
  if (!(await isPasswordOf(owner, password)) || !owner) return fail('invalid', wrong.detail, wrong.field);
  await forgiveWrongPasswords(email, client);
  return ok(owner);
}

export async function authenticate(
  credentials: { email: string; password: string },
  client: string,
): Promise<Result<Account>> {
  const detail =
    'That e-mail address and password do not match an account. If you have just registered, use the link that we sent you first.';
  return checkPassword(await findAccount(credentials.email), { ...credentials, client }, { detail });
}

/** Asks someone who is signed in for their password again, before something grave. */
export async function confirmPassword(
  email: string,
  password: string,
  field: string,
  client: string,
): Promise<Result<Account>> {
  return checkPassword(
    await findAccount(email),
    { email, password, client },
    { detail: 'That is not your password.', field },
  );
}
