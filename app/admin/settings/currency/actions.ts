'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { CurrencyFormState } from '@/components/admin/settings/currency-preview';
import { formFields, sentFields, textField, type FormState } from '@/components/ui/form-state';
import { nameChoice } from '@/domain/price-lists/currency-changes';
import { currencyForm, missingRateForm } from '@/domain/price-lists/currency-forms';
import { isCurrency } from '@/domain/settings/forms';
import { orBusy } from '@/domain/shared/busy';
import { parse } from '@/domain/shared/parse';
import { fail } from '@/domain/shared/result';
import { changeCurrency } from '@/services/settings/change-currency';
import { saveMissingRate } from '@/services/settings/former-rates';

export async function changeCurrencyAction(_previous: FormState, form: FormData): Promise<CurrencyFormState> {
  const user = await requirePermission('settings:write');
  const to = textField(form, 'to');
  if (!isCurrency(to)) return formAnswer(form, fail('invalid', 'Choose a currency.'));
  const choice = parse(currencyForm(to, form.get('prices') !== 'keep'), formFields(form));
  if (!choice.ok) return formAnswer(form, choice);

  const confirmed = form.get('confirm') === nameChoice(choice.value);
  const changed = await orBusy(changeCurrency({ ...choice.value, confirmed }, user));
  if (!changed.ok) return formAnswer(form, changed);
  if (confirmed) redirect('/admin/settings/business?currency=changed');
  return { sent: sentFields(form), preview: { ...changed.value, choice: choice.value } };
}

export async function saveRateAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('settings:write');
  refresh();
  return handleForm(form, missingRateForm, (rate) => saveMissingRate(rate, user));
}
