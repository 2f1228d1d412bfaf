import { findDefinition } from '@/db/content-types/registry';
import { translationSchema } from '@/domain/content/check-translations';
import { fingerprintOf, type SourceText } from '@/domain/content/translate-content';
import { translationText } from '@/domain/languages/by-language';
import type { Translated } from '@/domain/languages/translations';
import { parse } from '@/domain/shared/parse';
import { fail, ok, type Result } from '@/domain/shared/result';
import type { TranslationCounts, TranslationEdit } from '@/domain/translations/edits';
import type { Translatable } from '@/domain/translations/translatable';
import { sanitiseHtml } from '../content/html/sanitise-html';

/** An edit that has been checked, and that changes something. */
export interface Planned {
  thing: Translatable;
  language: string;
  field: string;
  /** Undefined removes it. */
  translated?: Translated;
  effect: keyof TranslationCounts;
}

/** Holds a translation to the rules of its source. */
function checkText(thing: Translatable, source: SourceText, typed: string): Result<string> {
  const info = findDefinition(thing.section)?.info;
  const schema = (info && translationSchema(info, source.field)) ?? translationText(source.maxLength ?? 255);
  if (source.kind === 'text' && /[\r\n]/.test(typed.trim())) return fail('invalid', 'Write it on one line.');
  const checked = parse(schema, typed);
  // Escaping makes HTML longer, so its length is checked again.
  return checked.ok && source.kind === 'richText' ? parse(schema, sanitiseHtml(checked.value)) : checked;
}

function effectOf(before?: Translated, after?: Translated): Planned['effect'] | undefined {
  if (!before) return after && 'added';
  if (!after) return 'removed';
  if (before.text !== after.text) return 'changed';
  return before.source === after.source ? undefined : 'confirmed';
}

/** Works out what an edit would change, which may be nothing. */
export function planEdit(
  thing: Translatable,
  source: SourceText,
  edit: TranslationEdit,
): Result<Planned | undefined> {
  const { language, field } = edit;
  const text = checkText(thing, source, edit.text);
  if (!text.ok) return text;
  const translated = text.value
    ? { text: text.value, source: edit.source ?? fingerprintOf(source) }
    : undefined;
  const effect = effectOf(thing.translations[language]?.[field], translated);
  return ok(effect && { thing, language, field, translated, effect });
}

export function countEffects(planned: Planned[]): TranslationCounts {
  const counts = { added: 0, changed: 0, removed: 0, confirmed: 0 };
  for (const { effect } of planned) counts[effect] += 1;
  return counts;
}
