'use server';

import { refresh } from 'next/cache';
import { notFound, redirect } from 'next/navigation';
import { z } from 'zod';
import { currentShop } from '@/app/current-shop';
import { handleForm } from '@/app/form-action';
import { requirePermission } from '@/app/viewer';
import { textField, type FormState } from '@/components/ui/form-state';
import { findDefinition } from '@/db/content-types/registry';
import { findDocument } from '@/db/repositories/content/documents';
import { areaOfType } from '@/domain/access/permissions';
import {
  documentCommand,
  editUrl,
  newDocument,
  placement,
  saveRequest,
  transition,
  type Editable,
  type SaveAnswer,
} from '@/domain/content/editing';
import { readId } from '@/domain/shared/ids';
import { parse } from '@/domain/shared/parse';
import { ok, type Result } from '@/domain/shared/result';
import { changeStates } from '@/services/content/change-state';
import { createContent } from '@/services/content/create-content';
import { moveContent } from '@/services/content/move-content';
import { restoreVersion } from '@/services/content/restore-version';
import { runCommand } from '@/services/content/run-command';
import { submitContent } from '@/services/content/submit-content';
import { toEditable } from '@/services/content/to-editable';
import { requireDocuments } from './open-document';

export async function createAction(_previous: FormState, form: FormData): Promise<FormState> {
  const user = await requirePermission(['content:write', 'products:write']);
  const definition = findDefinition(textField(form, 'type')) ?? notFound();
  await requirePermission(`${areaOfType(definition.info.type)}:write`);
  return handleForm(form, newDocument, async (values) => {
    const created = await createContent(definition, values, user);
    return created.ok ? redirect(editUrl({ id: created.value, type: definition.info.type })) : created;
  });
}

export async function loadAction(id: unknown): Promise<Editable | undefined> {
  await requireDocuments('read', [readId(String(id))]);
  const document = await findDocument(readId(String(id)));
  return document && toEditable(document, await currentShop());
}

export async function saveAction(request: unknown): Promise<SaveAnswer> {
  const input = parse(saveRequest, request);
  const user = await requireDocuments('write', input.ok ? [input.value.id] : []);
  if (!input.ok) return input;
  if (input.value.then !== 'keep') refresh();
  return submitContent(user, input.value);
}

export async function commandAction(id: unknown, command: unknown): Promise<Result<Editable>> {
  const input = parse(z.object({ id: z.int32(), command: documentCommand }), { id, command });
  const user = await requireDocuments('write', input.ok ? [input.value.id] : []);
  if (!input.ok) return input;
  const result = await runCommand(input.value.id, input.value.command, user);
  if (!result.ok) return result;
  if (['clone', 'convert'].includes(input.value.command.name)) redirect(editUrl(result.value.row));
  return ok(toEditable(result.value, await currentShop()));
}

export async function bulkAction(_previous: FormState, form: FormData): Promise<FormState> {
  const ids = form.getAll('id').map(readId);
  const user = await requireDocuments('write', ids);
  refresh();
  return handleForm(
    form,
    z.object({ transition }),
    (input) => changeStates(ids, input.transition, user),
    'Done.',
  );
}

export async function restoreAction(_previous: FormState, form: FormData): Promise<FormState> {
  const id = readId(form.get('id'));
  const user = await requireDocuments('write', [id]);
  refresh();
  return handleForm(
    form,
    z.object({ versionId: z.string().transform(readId) }),
    (input) => restoreVersion(id, input.versionId, user),
    'Restored, as a new version.',
  );
}

export async function moveAction(id: unknown, to: unknown): Promise<Result<unknown>> {
  const input = parse(z.object({ id: z.int32(), to: placement }), { id, to });
  const user = await requireDocuments('write', input.ok ? [input.value.id] : []);
  const moved = input.ok ? await moveContent(input.value.id, input.value.to, user) : input;
  refresh();
  return moved.ok ? ok(undefined) : moved;
}
