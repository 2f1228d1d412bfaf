'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import { businessForm } from '@/domain/settings/forms';
import { saveBusiness } from '@/services/settings/save-business';

export async function saveBusinessAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  return handleForm(
    form,
    businessForm,
    async (business) => {
      const saved = await saveBusiness(business, user);
      if (saved.ok && saved.value.offersConversion)
        redirect(`/admin/settings/currency?to=${business.currency}`);
      return saved;
    },
    'Saved.',
  );
}
