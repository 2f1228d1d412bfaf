import type { ColumnMap } from './column-map';
import { fieldFinder, leftOutOf, type TableFormat } from './match-headings';
import { peekRecords } from './split-records';

export interface Header<Field extends string> {
  delimiter: string;
  /** The number of records above it. */
  index: number;
  headings: string[];
  /** The field of each column, if it has one. */
  fields: (Field | undefined)[];
  /** The columns with no field that the format or the map says are to be left out. */
  leftOut?: Set<number>;
}

const DELIMITERS = [',', ';', '\t', '|'];
const ROWS_SEARCHED = 30;
const CHARACTERS_SEARCHED = 100_000;

/** The file's first records under each delimiter that it might have. */
function peek(text: string): { delimiter: string; records: string[][] }[] {
  const declared = /^"?sep=([^"\n])/i.exec(text)?.[1];
  return (declared ? [declared, ...DELIMITERS] : DELIMITERS).map((delimiter) => ({
    delimiter,
    records: peekRecords(text.slice(0, CHARACTERS_SEARCHED), delimiter, ROWS_SEARCHED),
  }));
}

/**
 * Finds a format's header row, which may be below a title or a `sep=` line, by trying each delimiter. If the format
 * has several languages, the one that recognises the most headings wins.
 */
export function findHeader<Field extends string>(
  text: string,
  formats: TableFormat<Field> | TableFormat<Field>[],
  map: ColumnMap = {},
): Header<Field> | undefined {
  const finders = [formats].flat().map((format) => ({ format, fieldsOf: fieldFinder(format, map) }));
  for (const { delimiter, records } of peek(text)) {
    for (const [index, headings] of records.entries()) {
      const [best] = finders
        .map(({ format, fieldsOf }) => {
          const fields = fieldsOf(headings);
          return { format, fields, known: new Set(fields.filter((field) => field !== undefined)) };
        })
        .filter(({ format, known }) => format.recognises(known))
        .sort((a, b) => b.known.size - a.known.size);
      if (best)
        return {
          delimiter,
          index,
          headings,
          fields: best.fields,
          leftOut: leftOutOf(headings, best.format, map),
        };
    }
  }
  return undefined;
}

/**
 * Guesses the header of a table in an unknown format, and returns it with the row below. It prefers a record that is
 * as wide as the next, then the one with the most filled cells, then the earliest.
 */
export function guessHeader(text: string): { headings: string[]; sample: string[] } {
  const candidates = peek(text).flatMap(({ records }) =>
    records.slice(0, 5).map((headings, index) => {
      const sample = records[index + 1] ?? [];
      const filled = headings.filter(Boolean).length;
      return {
        headings,
        sample,
        index,
        filled,
        matchesNextRow: Number(filled > 1 && sample.length === headings.length),
      };
    }),
  );
  candidates.sort((a, b) => b.matchesNextRow - a.matchesNextRow || b.filled - a.filled || a.index - b.index);
  const { headings = [], sample = [] } = candidates[0] ?? {};
  return { headings, sample };
}
