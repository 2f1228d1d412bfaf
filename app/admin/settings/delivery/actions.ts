'use server';

import { refresh } from 'next/cache';
import { currentShop } from '@/app/current-shop';
import { formAnswer, handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { textField, type FormState } from '@/components/ui/form-state';
import { deleteMethod, deleteZone, saveMethod, saveZone } from '@/db/repositories/delivery/delivery';
import { saveShop } from '@/db/repositories/settings/settings';
import { calculatedMethodForm, closuresForm, methodForm, unitsForm } from '@/domain/delivery/forms';
import { namedForm } from '@/domain/shared/form-fields';
import { readId } from '@/domain/shared/ids';
import { ok } from '@/domain/shared/result';
import { typedPlaces } from '@/services/addresses/regions';
import { saveCalculatedMethod } from '@/services/plugins/save-settings';

export async function saveZoneAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('delivery:write');
  refresh();
  const id = readId(form.get('id'));
  if (form.has('delete')) return formAnswer(form, await deleteZone(id, user));
  const schema = namedForm.extend({ places: typedPlaces((await currentShop()).locale) });
  return handleForm(form, schema, (zone) => saveZone(zone, id, user), 'Saved.');
}

export async function saveMethodAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('delivery:write');
  refresh();
  const id = readId(form.get('id'));
  if (form.has('delete')) return formAnswer(form, await deleteMethod(id, user));
  const { currency, units } = await currentShop();
  const calculator = textField(form, 'calculator');
  if (calculator)
    return handleForm(
      form,
      calculatedMethodForm(currency),
      (method) => saveCalculatedMethod(calculator, method, Object.fromEntries(form), id, user),
      'Saved.',
    );
  return handleForm(form, methodForm(currency, units), (method) => saveMethod(method, id, user), 'Saved.');
}

export async function saveClosuresAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('delivery:write');
  refresh();
  return handleForm(
    form,
    closuresForm,
    async (changes) => ok(await saveShop(changes, user, 'delivery')),
    'Saved.',
  );
}

export async function saveUnitsAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('delivery:write');
  refresh();
  return handleForm(
    form,
    unitsForm,
    async (changes) => ok(await saveShop(changes, user, 'delivery')),
    'Saved.',
  );
}
