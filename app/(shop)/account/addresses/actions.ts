'use server';

import { refresh } from 'next/cache';
import { z } from 'zod';
import { handleForm } from '@/app/form-action';
import { requireUser } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { addAddress, deleteAddress, updateAddress } from '@/db/repositories/accounts/addresses';
import { address } from '@/domain/addresses/address-schema';
import { readId } from '@/domain/shared/ids';
import { message } from '@/domain/shared/phrase';
import { checkAddress } from '@/services/addresses/check-address';

export async function saveAddressAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser('/account/addresses');
  refresh();
  return handleForm(
    form,
    z.object({ address }),
    async (input) => {
      const checked = checkAddress(input);
      if (!checked.ok) return checked;
      return form.has('id')
        ? updateAddress(user.id, readId(form.get('id')), checked.value.address)
        : addAddress(user.id, checked.value.address);
    },
    message('addressBook.theAddressIsSaved'),
  );
}

export async function removeAddressAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requireUser('/account/addresses');
  await deleteAddress(user.id, readId(form.get('id')));
  refresh();
  return {};
}
