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

/** The delimiter is whichever one yields the format's header, which may sit below a title or a `sep=` line. */
export function findHeader<Field extends string>(
  text: string,
  format: TableFormat<Field>,
): Header<Field> | undefined {
  const fieldOf = new Map<string, Field>();
  for (const field of Object.keys(format.columns) as Field[]) {
    for (const heading of format.columns[field]) fieldOf.set(fold(heading), field);
  }

  const declared = /^"?sep=([^"\n])/i.exec(text)?.[1];
  for (const delimiter of declared ? [declared, ...DELIMITERS] : DELIMITERS) {
    const records = peekRecords(text.slice(0, CHARACTERS_SEARCHED), delimiter, ROWS_SEARCHED);
    for (const [index, headings] of records.entries()) {
      const fields = headings.map((heading) => fieldOf.get(fold(heading)));
      const known = new Set(fields.filter((field) => field !== undefined));
      if (format.recognises(known)) return { delimiter, index, headings, fields };
    }
  }
  return undefined;
}

/** Case, spacing and punctuation do not tell headings apart. */
export function fold(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
