'use server';

import { refresh } from 'next/cache';
import { redirect } from 'next/navigation';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import type { FormState } from '@/components/ui/form-state';
import {
  addOrganisation,
  addPerson,
  deleteOrganisation,
  renameEntity,
  setOrganisationGroup,
  unrelate,
} from '@/db/repositories/customers/edit-customers';
import { can } from '@/domain/access/actor';
import {
  adminCustomerUrl,
  entityName,
  newMember,
  newPerson,
  newRelationship,
  vatNumberForm,
} from '@/domain/customers/entity';
import { readId } from '@/domain/shared/ids';
import { ok } from '@/domain/shared/result';
import { addMemberAs, relateAs } from '@/services/customers/change-members';
import { saveVatNumber } from '@/services/customers/save-vat-number';

export async function addCustomerAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('customers:write');
  const open = (id: number): never => redirect(adminCustomerUrl({ id }));
  return form.get('kind') === 'organisation'
    ? handleForm(form, entityName, async ({ name }) => open(await addOrganisation(name, user)))
    : handleForm(form, newPerson, async (person) => open(await addPerson(person, user)));
}

export async function saveCustomerAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('customers:write');
  const id = readId(form.get('id'));
  if (form.has('delete')) {
    await deleteOrganisation(id, user);
    redirect('/admin/customers');
  }
  refresh();
  return handleForm(
    form,
    entityName,
    async ({ name }) => {
      if (can(user, 'users:write') && form.has('groupId'))
        await setOrganisationGroup(id, readId(form.get('groupId')), user);
      return ok(await renameEntity(id, name, user));
    },
    'Saved.',
  );
}

export async function saveVatNumberAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('customers:write');
  refresh();
  return handleForm(
    form,
    vatNumberForm,
    (change) => saveVatNumber(user, readId(form.get('id')), change),
    'Saved.',
  );
}

export async function addMemberAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('customers:write');
  refresh();
  return handleForm(form, newMember, (member) => addMemberAs(user, readId(form.get('id')), member));
}

export async function relateAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('customers:write');
  refresh();
  return handleForm(form, newRelationship, ({ kind, toId }) =>
    relateAs(user, readId(form.get('id')), kind, toId),
  );
}

export async function unrelateAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission('customers:write');
  await unrelate(readId(form.get('fromId')), readId(form.get('toId')), user);
  refresh();
  return {};
}
