import { fingerprintOf, type SourceText } from '@/domain/content/translate-content';
import { findLanguage } from '@/domain/languages/language';
import { fail, ok, type Result } from '@/domain/shared/result';
import { stateNames, type Translatable } from '@/domain/translations/translatable';
import { fold } from '../imports/table/match-headings';
import { cleanCell, type Row } from '../imports/table/read-table';
import { quote } from '../imports/validation/refuse';
import { planEdit, type Planned } from './plan-edits';
import type { Column } from './sheet-columns';

type Cells = Row<Column>['cells'];

export interface PlannedRow {
  /** The same for any two rows that translate the same text into the same language. */
  place: string;
  planned?: Planned;
  /** The row changes a translation, but its source is not what the shop has now. */
  isOfOldSource: boolean;
}

/** Whether a cell holds this text, allowing for what a trip through a spreadsheet does to it. */
function holds(cell: string, text: string): boolean {
  return cell === text || cell === cleanCell(text.replace(/\r\n?/g, '\n'));
}

function findSource(thing: Translatable, typed: string): SourceText | undefined {
  return (
    thing.texts.find(({ field }) => field === typed) ??
    thing.texts.find(({ field }) => fold(field) === fold(typed))
  );
}

function findOtherLanguage(languages: string[], typed: string): Result<string> {
  const tag = findLanguage(languages, typed);
  if (tag && tag !== languages[0]) return ok(tag);
  const choices = languages.slice(1).join(', ') || 'none yet';
  return fail(
    'invalid',
    `${quote(typed)} is not a language that the shop is translated into (${choices})`,
    'language',
  );
}

/** Works out what a row would change. A refusal's field is the column to blame. */
export function planRow(
  cells: Cells,
  things: Map<string, Translatable>,
  languages: string[],
): Result<PlannedRow> {
  const { item = '', field: typedField = '', text = '', state = '' } = cells;
  const thing = things.get(item);
  if (!thing)
    return fail(
      'invalid',
      `The shop has nothing called ${quote(item)}. It may have been moved or deleted`,
      'item',
    );
  const source = findSource(thing, typedField);
  if (!source) return fail('invalid', `${quote(item)} has no text called ${quote(typedField)}`, 'field');
  const language = findOtherLanguage(languages, cells.language ?? '');
  if (!language.ok) return language;

  const { field } = source;
  const place = `${item} ${field} ${language.value}`;
  const stored = thing.translations[language.value]?.[field];
  const isOfOldSource = cells.source !== undefined && !holds(cells.source, source.text);
  const isUnchanged = stored !== undefined && holds(text, stored.text);
  // A translation that comes back as it went out stays as old as it was, unless the translator has said otherwise.
  const isConfirmed = fold(state) === fold(stateNames.current) && !isOfOldSource;
  if (isUnchanged && !isConfirmed) return ok({ place, isOfOldSource: false });

  const planned = planEdit(thing, source, {
    item,
    field,
    language: language.value,
    text: isUnchanged ? stored.text : text,
    source: fingerprintOf(isOfOldSource ? { ...source, text: cells.source ?? '' } : source),
  });
  if (!planned.ok) return fail('invalid', planned.problem.detail, 'text');
  return ok({ place, planned: planned.value, isOfOldSource });
}
