import type { ColumnMap } from './column-map';
import { peekRecords } from './split-records';

/** Each field of a format, with the headings that it goes by. */
export type Columns<Field extends string> = Record<Field, readonly string[]>;

export interface TableFormat<Field extends string> {
  columns: Columns<Field>;
  /** Whether a row with headings for these fields is this format's header. */
  recognises: (fields: ReadonlySet<Field>) => boolean;
}

export interface Header<Field extends string> {
  delimiter: string;
  /** The number of records above it. */
  index: number;
  headings: string[];
  /** The field of each column, if it has one. */
  fields: (Field | undefined)[];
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

/** The field that a name in a map means: the field's own name, or any of its headings. */
export function fieldNamed<Field extends string>(
  { columns }: TableFormat<Field>,
  name: string,
): Field | undefined {
  const fields = Object.keys(columns) as Field[];
  return (
    fields.find((field) => field === name) ??
    fields.find((field) => [field, ...columns[field]].some((each) => fold(each) === fold(name)))
  );
}

function fieldFinder<Field extends string>(
  format: TableFormat<Field>,
  map: ColumnMap,
): (heading: string) => Field | undefined {
  const mapped = Object.entries(map).flatMap(([name, heading]): [Field, string][] => {
    const field = fieldNamed(format, name);
    return field ? [[field, heading]] : [];
  });
  const usual = (Object.keys(format.columns) as Field[])
    .filter((field) => !mapped.some(([other]) => other === field))
    .flatMap((field) => format.columns[field].map((heading): [Field, string] => [field, heading]));
  const fields = new Map([...usual, ...mapped].map(([field, heading]) => [fold(heading), field]));
  return (heading) => fields.get(fold(heading));
}

/**
 * The delimiter is whichever one yields the format's header, which may sit below a title or a `sep=` line.
 * Of a format's languages, the one that knows most of the headings is taken.
 */
export function findHeader<Field extends string>(
  text: string,
  formats: TableFormat<Field> | TableFormat<Field>[],
  map: ColumnMap = {},
): Header<Field> | undefined {
  const finders = [formats].flat().map((format) => ({ format, fieldOf: fieldFinder(format, map) }));
  for (const { delimiter, records } of peek(text)) {
    for (const [index, headings] of records.entries()) {
      const [best] = finders
        .map(({ format, fieldOf }) => {
          const fields = headings.map(fieldOf);
          return { format, fields, known: new Set(fields.filter((field) => field !== undefined)) };
        })
        .filter(({ format, known }) => format.recognises(known))
        .sort((a, b) => b.known.size - a.known.size);
      if (best) return { delimiter, index, headings, fields: best.fields };
    }
  }
  return undefined;
}

/** The likeliest header of a table in no known format, and the row below it: the first of the fullest records that is as wide as its next. */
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
        even: Number(filled > 1 && sample.length === headings.length),
      };
    }),
  );
  candidates.sort((a, b) => b.even - a.even || b.filled - a.filled || a.index - b.index);
  const { headings = [], sample = [] } = candidates[0] ?? {};
  return { headings, sample };
}

/** Case, spacing and punctuation do not tell headings apart. */
export function fold(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
