import type { Readable } from 'node:stream';
import { scanSection } from '@/db/repositories/translations/list-things';
import type { Section } from '@/domain/translations/sections';
import { stateNames, stateOfText, type Translatable } from '@/domain/translations/translatable';
import { toCsv, type Cell } from '@/infrastructure/spreadsheet';
import { headings, MAX_CELL_LENGTH } from './sheet-columns';

function rowsOf(
  { item, name, texts, translations }: Translatable,
  language: string,
  toDo: boolean,
): Cell[][] {
  return texts.flatMap((source) => {
    const text = translations[language]?.[source.field]?.text ?? '';
    const state = stateOfText(source, translations, language);
    const isWanted = toDo ? state === 'missing' || state === 'outdated' : source.text || text;
    const fits = Math.max(source.text.length, text.length) <= MAX_CELL_LENGTH;
    return isWanted && fits
      ? [[item, name, source.field, language, source.text, text, state && stateNames[state]]]
      : [];
  });
}

async function* allRows(sections: Section[], language: string, toDo: boolean): AsyncGenerator<Cell[]> {
  yield Object.values(headings).map(([heading]) => heading);
  for (const section of sections)
    for await (const thing of scanSection(section)) yield* rowsOf(thing, language, toDo);
}

/** A row for each text in these sections, with its translation. `toDo` leaves out those that are up to date. */
export function translationsCsv(sections: Section[], language: string, { toDo = false } = {}): Readable {
  return toCsv(allRows(sections, language, toDo));
}
