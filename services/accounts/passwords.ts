import { setTimeout as delay } from 'node:timers/promises';
import { completeReset, isLiveReset, savePassword, startReset } from '@/db/repositories/accounts/passwords';
import type { Account } from '@/db/repositories/accounts/users';
import type { User } from '@/domain/accounts/user';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { confirmPassword } from './check-password';
import { hashPassword } from './password-hash';
import { clearPasswordAttempts, limitRate } from './rate-limit';

/** Longer than queueing a mail takes, so that the time of the answer does not say whether one was queued. */
const EVEN_ANSWER_MS = 250;

export async function requestReset(email: string, ip: string): Promise<Result<undefined>> {
  const limited = await limitRate('reset', email, ip);
  if (limited) return limited;
  await Promise.all([startReset(email, currentAudience().language), delay(EVEN_ANSWER_MS)]);
  return ok(undefined);
}

export async function resetPassword({
  token,
  password,
}: {
  token: string;
  password: string;
}): Promise<Result<Account>> {
  const account = (await isLiveReset(token)) && (await completeReset(token, await hashPassword(password)));
  if (!account) return fail('not-found', message('resetPassword.askForAnotherLink'));
  await clearPasswordAttempts(account.email);
  return ok(account);
}

/** Changes a password, and ends every sign-in but the one that asked. */
export async function changePassword(
  { user, token }: { user: User; token: string },
  { currentPassword, password }: { currentPassword: string; password: string },
  ip: string,
): Promise<Result<unknown>> {
  const confirmed = await confirmPassword(user.email, currentPassword, 'currentPassword', ip, token);
  if (confirmed.ok) await savePassword(user, await hashPassword(password), token);
  return confirmed;
}
