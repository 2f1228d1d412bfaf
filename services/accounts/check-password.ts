import { listLinkedProviders } from '@/db/repositories/accounts/identities';
import { startedWithin } from '@/db/repositories/accounts/sessions';
import { findAccount, type Account } from '@/db/repositories/accounts/users';
import type { Proof } from '@/domain/accounts/sign-in-provider';
import { message, type Phrase } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { isPasswordOf } from './password-hash';
import { clearPasswordAttempts, limitRate } from './rate-limit';
import type { Session } from './session-cookie';

/** Checks the password of an account or a registration, and counts the attempt towards the rate limit. */
export async function checkPassword<Owner extends { passwordHash: string | null }>(
  owner: Owner | undefined,
  { email, password, ip }: { email: string; password: string; ip: string },
  wrong: { detail: Phrase; field?: string },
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
  const detail = message('signIn.emailAndPasswordDoNotMatch');
  return checkPassword(await findAccount(credentials.email), { ...credentials, ip }, { detail });
}

/** For someone with no password, having signed in this recently is the proof. */
const RECENT_SIGN_IN_MINUTES = 10;

/** Asks someone who is signed in to prove again who they are, before a change that cannot be undone. */
export async function confirmPassword(
  email: string,
  password: string,
  field: string,
  ip: string,
  sessionToken = '',
): Promise<Result<Account>> {
  const account = await findAccount(email);
  if (account?.passwordHash === null)
    return (await startedWithin(sessionToken, RECENT_SIGN_IN_MINUTES))
      ? ok(account)
      : fail('forbidden', message('password.firstSignInAgain'));
  if (!password) return fail('invalid', message('password.enterYourPassword'), field);
  return checkPassword(
    account,
    { email, password, ip },
    { detail: message('password.thatIsNotYourPassword'), field },
  );
}

/** How a user can prove again who they are: with their password, or else through one of these providers. */
export async function findProof({ user, token }: Session): Promise<Proof> {
  if ((await findAccount(user.email))?.passwordHash !== null) return { hasPassword: true };
  const isRecent = await startedWithin(token, RECENT_SIGN_IN_MINUTES);
  const providers = (await listLinkedProviders(user.id)).map(({ key, name }) => ({ key, name }));
  return { hasPassword: false, isRecent, providers };
}
