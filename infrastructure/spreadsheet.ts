import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify';

export type Cell = string | number | null | undefined;

/** What a spreadsheet would take for the start of a formula, in ASCII or full width. */
const FORMULA = /^\s*[=+@＝＋＠－-]|^[\t\r]/;

/** CSV for a spreadsheet: a byte-order mark, so that it is read as UTF-8, and an apostrophe before text that could run. */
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
