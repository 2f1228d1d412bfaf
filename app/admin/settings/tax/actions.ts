'use server';

import { refresh } from 'next/cache';
import { currentShop } from '@/app/current-shop';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import {
  addTaxClass,
  deleteTaxClass,
  deleteTaxRate,
  saveTaxRate,
  saveTaxSettings,
  saveUntaxedReason,
} from '@/db/repositories/tax/tax';
import { namedForm } from '@/domain/shared/form-fields';
import { readId } from '@/domain/shared/ids';
import { rateForm, taxForm, untaxedReasonForm } from '@/domain/tax/forms';
import { typedPlaces } from '@/services/addresses/regions';
import { handlePluginForm } from '../plugin-form';

export async function saveTaxAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('tax:write');
  refresh();
  return handleForm(
    form,
    taxForm,
    ({ types, ...settings }) => saveTaxSettings(settings, types, user),
    'Saved.',
  );
}

export async function saveClassAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('tax:write');
  refresh();
  return handleForm(form, namedForm, ({ name }) =>
    form.has('delete') ? deleteTaxClass(name, user) : addTaxClass(name, user),
  );
}

export async function saveRateAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('tax:write');
  refresh();
  const id = readId(form.get('id'));
  if (form.has('delete')) return formAnswer(form, await deleteTaxRate(id, user));
  const schema = rateForm.extend({ places: typedPlaces((await currentShop()).locale) });
  return handleForm(form, schema, (rate) => saveTaxRate(rate, id, user), 'Saved.');
}

export async function saveReasonAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('tax:write');
  refresh();
  return handleForm(
    form,
    untaxedReasonForm,
    ({ taxClass, reason }) => saveUntaxedReason(taxClass, reason, user),
    'Saved.',
  );
}

export async function saveTaxPluginAction(_previous: FormState, form: FormData): Promise<FormState> {
  return handlePluginForm('tax', form, await requirePermission('tax:write'));
}
