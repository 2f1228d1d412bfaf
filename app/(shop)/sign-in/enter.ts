import { redirect } from 'next/navigation';
import type { Account } from '@/db/repositories/accounts/users';
import { mergeBaskets } from '@/db/repositories/basket/merge-baskets';
import { safeReturnPath } from '@/domain/accounts/return-path';
import { isBlocked, reviewBasket } from '@/domain/basket/review';
import { fail, type Failure, type Result } from '@/domain/shared/result';
import { refuseBanned } from '@/services/accounts/bans';
import { startSession } from '@/services/accounts/session';
import { basketToken, forgetGuest } from '../../shopper';
import { clientIp } from '../../viewer';

/** Signs in someone who has proved who they are, brings their basket along, and sends them on. */
export async function enter(proof: Result<Account>, returnTo?: unknown): Promise<Failure> {
  if (!proof.ok) return proof;
  const banned = await refuseBanned(await clientIp(), proof.value);
  if (banned) return banned;
  if (!(await startSession(proof.value)))
    return fail('conflict', 'Your password has just changed. Please sign in again.');

  const merged = await mergeBaskets({ basketToken: await basketToken(), userId: proof.value.id });
  await forgetGuest();
  redirect(
    merged && isBlocked(reviewBasket(merged)) ? '/basket?merged=1' : (safeReturnPath(returnTo) ?? '/account'),
  );
}
