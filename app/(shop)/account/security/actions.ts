'use server';

import { refresh } from 'next/cache';
import { formAnswer } from '@/app/form-action';
import { getTranslator } from '@/app/translator';
import { clientIp, requireSession } from '@/app/viewer';
import { formFields, textField, type FormState } from '@/components/ui/form-state';
import { unlinkProvider } from '@/db/repositories/accounts/identities';
import { endOtherSignIn, endOtherSignIns } from '@/db/repositories/accounts/sessions';
import { secondFactorStep, SECURITY_PATH } from '@/domain/accounts/second-factor';
import { orBusy } from '@/domain/shared/busy';
import { readId } from '@/domain/shared/ids';
import { parse } from '@/domain/shared/parse';
import { changeSecondFactor } from '@/services/accounts/change-second-factor';

export async function secondFactorAction(_previous: FormState, form: FormData): Promise<FormState> {
  const session = await requireSession(SECURITY_PATH);
  refresh();
  const input = parse(secondFactorStep, formFields(form));
  const changed = input.ok ? await orBusy(changeSecondFactor(session, input.value, await clientIp())) : input;
  return changed.ok
    ? { notices: [], shownOnce: changed.value.recoveryCodes?.join('\n') }
    : formAnswer(form, changed);
}

export async function endSignInAction(_previous: FormState, form: FormData): Promise<FormState> {
  const { user, token } = await requireSession(SECURITY_PATH);
  refresh();
  await endOtherSignIn(user.id, token, readId(form.get('id')));
  const t = await getTranslator();
  return { notices: [t('signIns.thatSignInHasEnded')] };
}

export async function endOtherSignInsAction(): Promise<FormState> {
  const { user, token } = await requireSession(SECURITY_PATH);
  refresh();
  await endOtherSignIns(user.id, token);
  const t = await getTranslator();
  return { notices: [t('signIns.youAreSignedOutEverywhereElse')] };
}

export async function unlinkProviderAction(_previous: FormState, form: FormData): Promise<FormState> {
  const { user } = await requireSession(SECURITY_PATH);
  refresh();
  return formAnswer(form, await orBusy(unlinkProvider(user.id, textField(form, 'key'))));
}
