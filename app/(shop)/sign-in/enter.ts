import { redirect } from '@/app/redirect';
import { createPendingSignIn, MINUTES_TO_GIVE_CODE } from '@/db/repositories/accounts/pending-sign-ins';
import { findSecondFactor } from '@/db/repositories/accounts/second-factors';
import type { Account } from '@/db/repositories/accounts/users';
import { mergeBaskets } from '@/db/repositories/basket/merge-baskets';
import { safeReturnPath, withReturn } from '@/domain/accounts/return-path';
import { isBlocked, reviewBasket } from '@/domain/basket/review';
import { message } from '@/domain/shared/phrase';
import { fail, type Failure, type Result } from '@/domain/shared/result';
import { refuseBanned } from '@/services/accounts/bans';
import { startSession } from '@/services/accounts/session';
import { clearSignInCookies, setSignInCookie } from '@/services/accounts/sign-in-cookies';
import { basketToken, forgetGuest } from '../../shopper';
import { clientIp } from '../../viewer';

const JUST_CHANGED = fail('conflict', message('signIn.yourPasswordHasJustChanged'));

async function askForCode(account: Account, next?: string): Promise<Failure> {
  const token = await createPendingSignIn(account);
  if (!token) return JUST_CHANGED;
  await setSignInCookie('pending', token, MINUTES_TO_GIVE_CODE);
  redirect(withReturn('/sign-in/code', next));
}

/**
 * Signs in someone who has proved who they are, brings their basket along, and sends them on. Every way in ends here,
 * and someone with a second factor is first sent to give its code.
 */
export async function enter(
  proof: Result<Account>,
  returnTo?: unknown,
  { hasGivenCode = false } = {},
): Promise<Failure> {
  if (!proof.ok) return proof;
  const account = proof.value;
  const next = safeReturnPath(returnTo);
  const banned = await refuseBanned(await clientIp(), account);
  if (banned) return banned;
  if (hasGivenCode) await clearSignInCookies('pending');
  else if (await findSecondFactor(account.id)) return askForCode(account, next);
  if (!(await startSession(account, { hasGivenCode }))) return JUST_CHANGED;

  const merged = await mergeBaskets({ basketToken: await basketToken(), userId: account.id });
  await forgetGuest();
  redirect(merged && isBlocked(reviewBasket(merged)) ? '/basket?merged=1' : (next ?? '/account'));
}
