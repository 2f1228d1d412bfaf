import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify';

export type Cell = string | number | null | undefined;

/** What a spreadsheet would take for the start of a formula, in ASCII or full width. */
const FORMULA = /^\s*[=+@＝＋＠－-]|^[\t\r]/;

/** CSV for spreadsheets. A byte-order mark makes them read it as UTF-8, and an apostrophe keeps text from running as a formula. */
export function toCsv(rows: Iterable<Cell[]> | AsyncIterable<Cell[]>): Readable {
  return Readable.from(rows).compose(
    stringify({
      bom: true,
      record_delimiter: 'windows',
      // A spreadsheet set to another separator would split at these, and run what follows.
      quoted_match: /[\r\n;\t]/,
      cast: { string: (text) => (FORMULA.test(text) ? `'${text}` : text) },
    }),
  );
}
