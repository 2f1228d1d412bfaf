import { isSecondFactorRequired } from '@/db/repositories/accounts/second-factor-policy';
import {
  completeSetup,
  deleteSetup,
  findSecondFactor,
  findSetup,
  replaceRecoveryCodes,
  saveSetup,
  turnOffSecondFactor,
} from '@/db/repositories/accounts/second-factors';
import { isStaff } from '@/domain/access/actor';
import type { SecondFactorState, SecondFactorStep } from '@/domain/accounts/second-factor';
import type { SignedInUser } from '@/domain/accounts/user';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { seal, unseal } from '@/infrastructure/seal';
import { refuseWrongCode, WRONG_APP_CODE } from './check-code';
import { confirmPassword } from './check-password';
import { hashRecoveryCode, newRecoveryCodes, newSecret, setupUri, stepOfCode } from './codes';
import type { Session } from './session-cookie';

/** What a step gives back. Recovery codes are stored only as hashes, so this is the one time that they are known. */
type Outcome = Result<{ recoveryCodes?: string[] }>;

function hasStaffRole(user: SignedInUser): boolean {
  return isStaff(user) || user.needsSecondFactor === true;
}

async function mustHaveOne(user: SignedInUser): Promise<boolean> {
  return hasStaffRole(user) && (await isSecondFactorRequired());
}

async function secretOfSetup(sessionToken: string): Promise<string | undefined> {
  const sealed = await findSetup(sessionToken);
  return sealed && unseal(sealed);
}

/** Returns undefined for a shopper, who is not offered a second factor. Former staff keep theirs until they turn it off. */
export async function describeSecondFactor(
  { user, token }: Session,
  shopName: string,
): Promise<SecondFactorState | undefined> {
  const factor = await findSecondFactor(user.id);
  if (!factor && !hasStaffRole(user)) return undefined;
  const key = await secretOfSetup(token);
  return {
    isOn: factor !== undefined,
    isRequired: await mustHaveOne(user),
    recoveryCodesLeft: factor?.recoveryHashes.length ?? 0,
    setup: key ? { key, uri: setupUri(key, shopName, user.email) } : undefined,
  };
}

async function beginSetup(sessionToken: string): Promise<Outcome> {
  await saveSetup(sessionToken, seal(newSecret()));
  return ok({});
}

async function start({ user, token }: Session, password: string, ip: string): Promise<Outcome> {
  if (!hasStaffRole(user)) return fail('forbidden', message('secondFactorProblem.onlyForStaff'));
  // A password alone must not replace a second factor.
  if (await findSecondFactor(user.id))
    return fail('conflict', message('secondFactorProblem.youHaveASecondFactorAlready'));
  const confirmed = await confirmPassword(user.email, password, 'currentPassword', ip, token);
  return confirmed.ok ? beginSetup(token) : confirmed;
}

/** Guesses need no limit here, since this session is being shown the key. */
async function confirm({ user, token }: Session, code: string): Promise<Outcome> {
  const expired = fail('not-found', message('secondFactorProblem.thatSetupIsOver'));
  const secret = await secretOfSetup(token);
  if (!secret) return expired;
  const lastStep = stepOfCode(secret, code);
  if (lastStep === undefined) return fail('invalid', WRONG_APP_CODE, 'secretCode');
  const recoveryCodes = newRecoveryCodes();
  const factor = {
    sealedSecret: seal(secret),
    lastStep,
    recoveryHashes: recoveryCodes.map(hashRecoveryCode),
  };
  return (await completeSetup(user, token, factor)) ? ok({ recoveryCodes }) : expired;
}

async function renew(user: SignedInUser): Promise<Outcome> {
  const recoveryCodes = newRecoveryCodes();
  await replaceRecoveryCodes(user.id, recoveryCodes.map(hashRecoveryCode));
  return ok({ recoveryCodes });
}

async function turnOff(user: SignedInUser, code: string, ip: string): Promise<Outcome> {
  if (await mustHaveOne(user)) return fail('forbidden', message('secondFactorProblem.requiredOfAllStaff'));
  const refusal = await refuseWrongCode(user, code, ip);
  if (refusal) return refusal;
  await turnOffSecondFactor(user);
  return ok({});
}

/** Takes one step on the user's own second factor. */
export async function changeSecondFactor(
  session: Session,
  request: SecondFactorStep,
  ip: string,
): Promise<Outcome> {
  const { user, token } = session;
  switch (request.step) {
    case 'start':
      return start(session, request.currentPassword, ip);
    case 'confirm':
      return confirm(session, request.secretCode);
    case 'cancel':
      await deleteSetup(token);
      return ok({});
    case 'move':
      return (await refuseWrongCode(user, request.secretCode, ip)) ?? beginSetup(token);
    case 'renew':
      return (await refuseWrongCode(user, request.secretCode, ip)) ?? renew(user);
    case 'turn-off':
      return turnOff(user, request.secretCode, ip);
  }
}
