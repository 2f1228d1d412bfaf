'use server';

import { handleForm } from '@/app/form-action';
import { clientIp } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { codeRequest } from '@/domain/accounts/second-factor';
import { authenticateByCode } from '@/services/accounts/check-code';
import { readSignInCookie } from '@/services/accounts/sign-in-cookies';
import { enter } from '../enter';

export async function giveCodeAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handleForm(form, codeRequest, async ({ secretCode }) => {
    const proof = await authenticateByCode(await readSignInCookie('pending'), secretCode, await clientIp());
    return enter(proof, form.get('next'), { hasGivenCode: true });
  });
}
