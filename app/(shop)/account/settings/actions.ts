'use server';

import { refresh } from 'next/cache';
import { handleForm } from '@/app/form-action';
import { redirect } from '@/app/redirect';
import { clientIp, requireSession } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { accountDeletion, passwordChange } from '@/domain/accounts/requests';
import { message } from '@/domain/shared/phrase';
import { changePassword } from '@/services/accounts/passwords';
import { endSession } from '@/services/accounts/session';
import { closeAccount } from '@/services/privacy/close-account';

export async function changePasswordAction(_previous: FormState, form: FormData): Promise<FormState> {
  const session = await requireSession('/account/settings');
  refresh();
  const notice = message('password.yourPasswordIsChanged');
  return handleForm(
    form,
    passwordChange,
    async (input) => changePassword(session, input, await clientIp()),
    notice,
  );
}

export async function deleteAccountAction(_previous: FormState, form: FormData): Promise<FormState> {
  const { user, token } = await requireSession('/account/settings');
  const answer = await handleForm(form, accountDeletion, async ({ confirmPassword }) =>
    closeAccount(user, confirmPassword, await clientIp(), token),
  );
  if (answer.problem) return answer;
  await endSession();
  redirect('/sign-in?deleted=1');
}
