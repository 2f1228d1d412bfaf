import { z } from 'zod';
import type { ContentDefinition } from '@/db/content-types/definition';
import { readDocument, type Document } from '@/db/repositories/content/documents';
import { isHome } from '@/db/repositories/content/paths';
import { refuseUnknownReferences } from '@/db/repositories/content/references';
import { findLocation } from '@/db/repositories/content/tree';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { transactAll, type Database } from '@/db/transaction';
import type { Actor } from '@/domain/access/actor';
import { parseChanges } from '@/domain/content/check-document';
import { givenTranslations } from '@/domain/content/check-translations';
import type { TypeInfo, Values } from '@/domain/content/fields';
import { mergeGiven, withGiven } from '@/domain/content/given-translations';
import { translationsOf } from '@/domain/content/translate-content';
import { found } from '@/domain/shared/found';
import { parse } from '@/domain/shared/parse';
import { fail, ok, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import { changeState } from './change-state';
import { createContent } from './create-content';
import { saveDocument, type Intent } from './save-document';
import { sanitiseRichText } from './submit-content';

// A program asks in one request for what an editor does in several. Either all of the steps happen, or none does.

/** Checks the changes to content that has these values now. Translations are laid over those that it has. */
async function checkFields(
  tx: Database,
  info: TypeInfo,
  { translations, ...fields }: Values,
  current: Values = {},
): Promise<Result<Values>> {
  const parsed = parseChanges(info, fields);
  if (!parsed.ok) return parsed;
  const given = parse(z.object({ translations: givenTranslations(info).optional() }), { translations });
  if (!given.ok) return given;
  const refusal = await refuseUnknownReferences(tx, info, parsed.value);
  if (refusal) return refusal;

  const changes = sanitiseRichText(info, parsed.value);
  if (!given.value.translations) return ok(changes);
  const merged = mergeGiven(
    info,
    { ...current, ...changes },
    translationsOf(current),
    given.value.translations,
  );
  return ok({ ...changes, ...sanitiseRichText(info, { translations: merged }) });
}

async function canHold(tx: Database, info: TypeInfo, parentId: number): Promise<boolean> {
  const parent = info.hierarchical ? await findLocation(tx, info.type, parentId) : undefined;
  return parent !== undefined && !isHome(parent);
}

interface NewContent {
  fields: Values;
  parentId?: number | null;
  publish?: boolean;
}

/** Creates content with these fields, and publishes it if asked to. */
export function addContent(
  actor: Actor,
  definition: ContentDefinition,
  { fields, parentId, publish }: NewContent,
): Promise<Result<Document>> {
  return transactAll(async (tx) => {
    await lockCatalogue(tx);
    const checked = await checkFields(tx, definition.info, fields);
    if (!checked.ok) return checked;
    const { name } = checked.value;
    if (!name) return fail('invalid', 'Give it a name.', 'name');
    if (parentId && !(await canHold(tx, definition.info, parentId)))
      return fail('invalid', 'It cannot go there.', 'parentId');
    const created = await createContent(
      definition,
      { ...checked.value, name: String(name) },
      actor,
      parentId,
    );
    if (!created.ok) return created;
    return publish
      ? changeState(created.value, 'publish', actor)
      : found(await readDocument(tx, created.value), 'content');
  });
}

/** Puts fields in the draft as it is now, and then applies the intent. A field that would not change is ignored. */
export function reviseContent(
  actor: Actor,
  id: number,
  fields: Values,
  intent: Intent,
): Promise<Result<Document>> {
  return transactAll(async (tx) => {
    await lockCatalogue(tx);
    const document = found(await readDocument(tx, id), 'content');
    if (!document.ok) return document;
    const { definition, values, revision } = document.value;
    const asRead = withGiven(definition.info, values);
    const changed = Object.entries(fields).filter(
      ([name, value]) => !Object.hasOwn(asRead, name) || !same(asRead[name], value),
    );
    // Saving would raise the revision, and so interrupt anyone who has the editor open.
    if (changed.length === 0 && intent.then === 'keep') return document;
    const changes = await checkFields(tx, definition.info, Object.fromEntries(changed), values);
    if (!changes.ok) return changes;
    return saveDocument(id, actor, { type: definition.info.type, revision, changes: changes.value }, intent);
  });
}
