import { findRegistration, startRegistration } from '@/db/repositories/accounts/registrations';
import type { Account } from '@/db/repositories/accounts/users';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { refuseBanned } from './bans';
import { checkPassword } from './check-password';
import { hashPassword } from './password-hash';
import { limitRate } from './rate-limit';
import { completeRegistration } from './save-account';

const DEAD_LINK = message('register.linkExpired');

export async function register(
  { email, name, password, next }: { email: string; name: string; password: string; next?: string },
  ip: string,
): Promise<Result<undefined>> {
  const refusal = (await refuseBanned(ip, { email, name })) ?? (await limitRate('register', email, ip));
  if (refusal) return refusal;
  await startRegistration(
    { email, name, passwordHash: await hashPassword(password) },
    next,
    currentAudience().language,
  );
  return ok(undefined);
}

/**
 * Finishes a registration. It wants the password as well as the link: otherwise a stranger could register someone's
 * address, and be given their past orders when they followed the link out of curiosity.
 */
export async function verifyEmail(
  { token, password }: { token: string; password: string },
  ip: string,
): Promise<Result<Account>> {
  const registration = await findRegistration(token);
  if (!registration) return fail('not-found', DEAD_LINK);
  const wrong = { detail: message('register.notThePasswordYouChose'), field: 'password' };
  const checked = await checkPassword(registration, { email: registration.email, password, ip }, wrong);
  if (!checked.ok) return checked;
  const banned = await refuseBanned(ip, registration);
  if (banned) return banned;
  const account = await completeRegistration(registration);
  return account ? ok(account) : fail('not-found', DEAD_LINK);
}
