'use server';

import { refresh } from 'next/cache';
import { currentShop } from '@/app/current-shop';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { formFields, type FormState } from '@/components/ui/form-state';
import {
  addTaxClass,
  deleteTaxClass,
  deleteTaxRate,
  saveTaxRate,
  saveTaxSettings,
  saveUntaxedReason,
} from '@/db/repositories/tax/tax';
import { orBusy } from '@/domain/shared/busy';
import { namedForm } from '@/domain/shared/form-fields';
import { readId } from '@/domain/shared/ids';
import { parse } from '@/domain/shared/parse';
import { rateForm, rateSheetForm, taxForm, untaxedReasonForm } from '@/domain/tax/forms';
import { describeCounts } from '@/domain/tax/plan-rates';
import { typedPlaces } from '@/services/addresses/regions';
import { importRates } from '@/services/tax/import-rates';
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
  return handleForm(
    form,
    schema,
    ({ exemptsDelivery, ...rate }) => saveTaxRate({ ...rate, taxesDelivery: !exemptsDelivery }, id, user),
    'Saved.',
  );
}

export async function importRatesAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('tax:write');
  refresh();
  const input = parse(rateSheetForm, formFields(form));
  if (!input.ok) return formAnswer(form, input);
  const { file, ...options } = input.value;
  const report = await orBusy(importRates(file, options, user));
  if (!report.ok) return formAnswer(form, report);
  const counts = describeCounts(report.value);
  const summary = options.previews
    ? `The file is in order, and nothing has been saved yet. Places would be: ${counts}.`
    : `Imported. Places: ${counts}.`;
  return formAnswer(form, report, [summary, ...report.value.warnings].join('\n'));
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
