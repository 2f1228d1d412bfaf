import { findPendingAccount, takePendingSignIn } from '@/db/repositories/accounts/pending-sign-ins';
import { findSecondFactor, spendRecoveryCode, spendStep } from '@/db/repositories/accounts/second-factors';
import type { Account } from '@/db/repositories/accounts/users';
import type { User } from '@/domain/accounts/user';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { unseal } from '@/infrastructure/seal';
import { hashRecoveryCode, isAppCode, stepOfCode } from './codes';
import { clearCodeAttempts, limitRate } from './rate-limit';

export const WRONG_APP_CODE =
  'That code is not right. Try the newest one, and check that your phone’s clock is right.';

/** Uses up a code, or says what is wrong with it. */
async function spendCode(userId: number, code: string): Promise<string | undefined> {
  if (!isAppCode(code))
    return (await spendRecoveryCode(userId, hashRecoveryCode(code)))
      ? undefined
      : 'Enter the six digits from your app, or a recovery code that you have not used.';
  const factor = await findSecondFactor(userId);
  if (!factor) return 'You no longer have a second factor.';
  const secret = unseal(factor.sealedSecret);
  if (!secret)
    return 'The shop’s secret has changed, so it cannot check your app’s codes. Use a recovery code.';
  const step = stepOfCode(secret, code);
  if (step === undefined) return WRONG_APP_CODE;
  return (await spendStep(userId, step))
    ? undefined
    : 'That code has been used. Wait for your app to show the next.';
}

/** Checks a code from the user's app, or a recovery code, and counts the attempt towards the rate limit. */
export async function refuseWrongCode(user: User, code: string, ip: string): Promise<Failure | undefined> {
  const limited = await limitRate('secondFactor', user.email, ip);
  if (limited) return limited;
  const fault = await spendCode(user.id, code);
  if (fault) return fail('invalid', fault, 'secretCode');
  await clearCodeAttempts(user.email);
  return undefined;
}

/** The second step of signing in. */
export async function authenticateByCode(
  pendingToken: string,
  code: string,
  ip: string,
): Promise<Result<Account>> {
  const expired = fail('not-found', 'That took too long. Please sign in again.');
  const account = await findPendingAccount(pendingToken);
  if (!account) return expired;
  const refusal = await refuseWrongCode(account, code, ip);
  return refusal ?? ((await takePendingSignIn(pendingToken)) ? ok(account) : expired);
}
