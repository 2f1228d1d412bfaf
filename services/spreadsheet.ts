import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify';

export type Cell = string | number | null | undefined;

/** CSV for a spreadsheet: a byte-order mark, so that it is read as UTF-8, and an apostrophe before anything that could run. */
export function toCsv(rows: Iterable<Cell[]> | AsyncIterable<Cell[]>): Readable {
  return Readable.from(rows).compose(
    stringify({ bom: true, escape_formulas: true, record_delimiter: 'windows', quoted_match: /[\r\n;]/ }),
  );
}
