import { limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import { Scratch } from '../imports/scratch/scratch';
import type { Steps } from '../imports/steps';
import { findHeader } from '../imports/table/find-header';
import { readTableWithDoubts, tableWarnings, type Row } from '../imports/table/read-table';
import { bytesInMemory } from '../imports/text/bytes';
import { decodeBytes } from '../imports/text/decode-text';
import { translationSheet, type Column } from './sheet-columns';

export interface Sheet {
  /** Only those that have a translation, since a blank cell changes nothing. */
  rows: Row<Column>[];
  warnings: string[];
}

/** Reads the rows of a file of translations, without the database. */
export function* readSheet(bytes: Uint8Array): Steps<Result<Sheet>> {
  const decoded = yield* decodeBytes(bytesInMemory(bytes));
  if (!decoded.ok) return decoded;
  const { text, warnings } = decoded.value;
  const header = findHeader(text.start, translationSheet);
  if (!header)
    return fail(
      'invalid',
      'The file needs a row of headings, with at least "Item", "Field", "Language" and "Translation". Start from a download.',
    );

  const scratch = new Scratch();
  try {
    const table = yield* readTableWithDoubts(text, header, scratch);
    if (!table.ok) return table;
    const { rows } = table.value;
    if (rows.length > limits.translationRows)
      return fail(
        'too-large',
        `A file may have at most ${limits.translationRows.toLocaleString('en')} rows.`,
      );
    const translated = [...rows].filter(({ cells }) => cells.text);
    if (translated.length === 0) return fail('invalid', 'No row has anything in the column "Translation".');
    return ok({ rows: translated, warnings: [...warnings, ...tableWarnings(table.value)] });
  } finally {
    scratch.close();
  }
}
