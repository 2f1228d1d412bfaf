import { findDefinition } from '@/db/content-types/registry';
import { findDocument } from '@/db/repositories/content/documents';
import { getShop } from '@/db/repositories/settings/settings';
import type { Author } from '@/domain/access/actor';
import { parseChanges } from '@/domain/content/check-document';
import type { SaveAnswer, SaveRequest } from '@/domain/content/editing';
import { documentFields, translationsField, type TypeInfo, type Values } from '@/domain/content/fields';
import { mapTexts, type Translations } from '@/domain/languages/translations';
import { instantIn } from '@/domain/shared/dates';
import { fail, ok } from '@/domain/shared/result';
import { sanitiseHtml } from './html/sanitise-html';
import { saveDocument, type Intent } from './save-document';
import { toEditable } from './to-editable';

export function sanitiseRichText(info: TypeInfo, changes: Values): Values {
  const isHtml = (name: string): boolean =>
    documentFields(info).some((field) => field.name === name && field.kind === 'richText');
  const sanitise = (name: string, value: unknown): unknown => {
    if (name !== translationsField.name) return isHtml(name) ? sanitiseHtml(String(value ?? '')) : value;
    return mapTexts(value as Translations, (text, field) => (isHtml(field) ? sanitiseHtml(text) : text));
  };
  return Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, sanitise(name, value)]));
}

/** A missing time becomes one in the past, for which the editor is asked to choose a time in the future. */
function scheduledTime(publishAt: string | undefined, timeZone: string): Date {
  const [date, time] = publishAt?.split('T') ?? [];
  return date && time ? instantIn(timeZone, date, time) : new Date(0);
}

/** Checks an editor's changes against the type's definition, sanitises their HTML, and saves them. */
export async function submitContent(
  author: Author,
  { id, type, revision, changes, then, publishAt }: SaveRequest,
): Promise<SaveAnswer> {
  const info = findDefinition(type)?.info;
  if (!info) return fail('not-found', 'There is no such type of content.');
  const parsed = parseChanges(info, changes);
  if (!parsed.ok) return parsed;

  const shop = await getShop();
  const intent: Intent =
    then === 'schedule' ? { then, at: scheduledTime(publishAt, shop.timeZone) } : { then };
  const saved = await saveDocument(
    id,
    author,
    { type, revision, changes: sanitiseRichText(info, parsed.value) },
    intent,
  );
  if (saved.ok) return ok(toEditable(saved.value, shop));

  const current = await findDocument(id);
  return current && current.revision !== revision ? { ...saved, theirs: toEditable(current, shop) } : saved;
}
