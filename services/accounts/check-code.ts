import { findPendingAccount, takePendingSignIn } from '@/db/repositories/accounts/pending-sign-ins';
import { findSecondFactor, spendRecoveryCode, spendStep } from '@/db/repositories/accounts/second-factors';
import type { Account } from '@/db/repositories/accounts/users';
import type { User } from '@/domain/accounts/user';
import { message, type Phrase } from '@/domain/shared/phrase';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { unseal } from '@/infrastructure/seal';
import { hashRecoveryCode, isAppCode, stepOfCode } from './codes';
import { clearCodeAttempts, limitRate } from './rate-limit';

export const WRONG_APP_CODE = message('secondFactorProblem.thatCodeIsNotRight');

/** Uses up a code, or says what is wrong with it. */
async function spendCode(userId: number, code: string): Promise<Phrase | undefined> {
  if (!isAppCode(code))
    return (await spendRecoveryCode(userId, hashRecoveryCode(code)))
      ? undefined
      : message('secondFactorProblem.enterTheSixDigitsFromYourApp');
  const factor = await findSecondFactor(userId);
  if (!factor) return message('secondFactorProblem.youNoLongerHaveASecondFactor');
  const secret = unseal(factor.sealedSecret);
  if (!secret) return message('secondFactorProblem.theShopsSecretHasChanged');
  const step = stepOfCode(secret, code);
  if (step === undefined) return WRONG_APP_CODE;
  return (await spendStep(userId, step)) ? undefined : message('secondFactorProblem.thatCodeHasBeenUsed');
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
  const expired = fail('not-found', message('secondFactorProblem.thatTookTooLong'));
  const account = await findPendingAccount(pendingToken);
  if (!account) return expired;
  const refusal = await refuseWrongCode(account, code, ip);
  return refusal ?? ((await takePendingSignIn(pendingToken)) ? ok(account) : expired);
}
