import { isIgnoreKey } from '@/domain/imports/column-map';
import type { ColumnMap } from './column-map';

/** Each field of a format, with the headings that it goes by. */
export type Columns<Field extends string> = Record<Field, readonly string[]>;

export interface TableFormat<Field extends string> {
  columns: Columns<Field>;
  /** Informal headings, which count only if the file has no standard heading for the same field. */
  aliases?: Partial<Columns<Field>>;
  /** Whether the headings are translations, which are then matched even if they have been reworded. */
  isTranslated?: boolean;
  /**
   * Patterns for columns that can repeat, by field prefix. The field of such a column is the prefix and the column's
   * index.
   */
  repeating?: Record<string, RegExp>;
  /** The format's standard headings that are not imported, and that the user is not asked about. */
  notKept?: RegExp;
  /** Whether a row with headings for these fields is this format's header. */
  recognises: (fields: ReadonlySet<Field>) => boolean;
}

/** Normalises a heading for comparison, ignoring case, spacing and punctuation. */
export function fold(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const ARTICLES = new Set('the der die das de del la le l el il lo o a het'.split(' '));

/** Ignores articles, accents and word order, which is how translations mostly change from one release to the next. */
function looseForm(heading: string): string {
  const words = heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=[a-z])\p{M}/gu, '')
    .match(/[\p{L}\p{M}]+|\p{N}+/gu);
  return (words ?? [])
    .filter((word) => !ARTICLES.has(word))
    .sort()
    .join(' ');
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

/** Returns a function that finds the field of each heading in a row. */
export function fieldFinder<Field extends string>(
  format: TableFormat<Field>,
  map: ColumnMap,
): (headings: string[]) => (Field | undefined)[] {
  const mapped = Object.entries(map).flatMap(([name, heading]): [Field, string][] => {
    const field = isIgnoreKey(name) ? undefined : fieldNamed(format, name);
    return field ? [[field, heading]] : [];
  });
  const pairsIn = (columns: Partial<Columns<Field>>): [Field, string][] =>
    (Object.keys(columns) as Field[])
      .filter((field) => !mapped.some(([other]) => other === field))
      .flatMap((field) => (columns[field] ?? []).map((heading): [Field, string] => [field, heading]));
  const usual = pairsIn(format.columns);
  const exact = new Map([...usual, ...mapped].map(([field, heading]) => [fold(heading), field]));
  const loose = new Map(
    [...pairsIn(format.aliases ?? {}), ...(format.isTranslated ? usual : [])].map(([field, heading]) => [
      looseForm(heading),
      field,
    ]),
  );
  const repeating = (heading: string, column: number): Field | undefined => {
    const [name] = Object.entries(format.repeating ?? {}).find(([, pattern]) => pattern.test(heading)) ?? [];
    return name ? (`${name}${column}` as Field) : undefined;
  };

  return (all) => {
    const headings = all.map((heading) => (isIgnored(heading, map) ? '' : heading));
    const fields = headings.map((heading, column) => exact.get(fold(heading)) ?? repeating(heading, column));
    const guesses = headings.map((heading, column) =>
      fields[column] ? undefined : loose.get(looseForm(heading)),
    );
    // A guess is taken only when no other column could be the same field.
    const isSafe = (guess: Field | undefined): boolean =>
      !fields.includes(guess) && guesses.indexOf(guess) === guesses.lastIndexOf(guess);
    return guesses.map((guess, column) => fields[column] ?? (guess && isSafe(guess) ? guess : undefined));
  };
}

function isIgnored(heading: string, map: ColumnMap): boolean {
  return Object.entries(map).some(([name, other]) => isIgnoreKey(name) && fold(other) === fold(heading));
}

/**
 * A column is left out if the map ignores it, the map names another column for its field, or the format does not
 * keep it.
 */
export function leftOutOf<Field extends string>(
  headings: string[],
  format: TableFormat<Field>,
  map: ColumnMap,
): Set<number> {
  const mapped = Object.keys(map).flatMap((name) =>
    isIgnoreKey(name) ? [] : (fieldNamed(format, name) ?? []),
  );
  const replaced = mapped.flatMap((field) => format.columns[field].map(fold));
  const isLeftOut = (heading: string): boolean =>
    isIgnored(heading, map) || replaced.includes(fold(heading)) || Boolean(format.notKept?.test(heading));
  return new Set(headings.flatMap((heading, column) => (isLeftOut(heading) ? column : [])));
}
