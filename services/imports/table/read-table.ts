import { fail, ok, type Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import type { Scratch } from '../scratch/scratch';
import { StoredList } from '../scratch/stored-list';
import type { Steps } from '../steps';
import type { Text } from '../text/decode-text';
import { quote, refuse } from '../validation/refuse';
import { describeDoubt, looksLikeDate, topicOf, type Doubt } from './doubtful-columns';
import type { Header } from './find-header';
import { fold } from './match-headings';
import { splitRecords } from './split-records';

export interface Row<Field extends string> {
  /** The row number that a spreadsheet would show. A cell with line breaks is still one row. */
  number: number;
  /** Trimmed. A blank cell is absent. */
  cells: Partial<Record<Field, string>>;
}

export interface Table<Field extends string> {
  /** The heading of each field, as the file spells it. */
  headings: Partial<Record<Field, string>>;
  rows: StoredList<Row<Field>>;
  /** The headings of columns that hold data but belong to no field. */
  unread: string[];
}

/**
 * Turns a record into a row. Returns undefined for a record above the header, a blank record, or a repeat of the
 * header.
 */
export function readRow<Field extends string>(
  record: string[],
  index: number,
  header: Header<Field>,
): Result<Row<Field>> | undefined {
  if (index <= header.index) return undefined;
  const values = record.map(cleanCell);
  if (isEmpty(values) || isHeader(values, header)) return undefined;
  const width = header.headings.findLastIndex(Boolean) + 1;
  if (values.findLastIndex(Boolean) < width) return ok({ number: index + 1, cells: byField(values, header) });
  const cause = `Has more cells than the header. Put quotes round any cell that holds ${quote(header.delimiter)}`;
  return fail('invalid', `Row ${index + 1}, column ${width + 1}: ${cause}`);
}

/** Reads the rows below a header. It refuses a table with an unknown column that may affect price, stock or visibility. */
export function* readTable<Field extends string>(
  text: Text,
  header: Header<Field>,
  scratch: Scratch,
): Steps<Result<Table<Field>>> {
  const read = yield* readTableWithDoubts(text, header, scratch);
  if (!read.ok) return read;
  const { doubts, ...table } = read.value;
  return doubts.length > 0 ? refuse(doubts.map(describeDoubt)) : ok(table);
}

export function* readTableWithDoubts<Field extends string>(
  text: Text,
  header: Header<Field>,
  scratch: Scratch,
): Steps<Result<Table<Field> & { doubts: Doubt[] }>> {
  const repeated = repeatedColumns(header);
  const faults = new StoredList<string>(scratch);
  const rows = new StoredList<Row<Field>>(scratch);
  const filled = new Set<number>();
  const datedOnSale = new Set<number>();
  let index = 0;
  for (const record of splitRecords(text.pieces(), header.delimiter)) {
    if (!record.ok) return record;
    yield;
    const row = readRow(record.value, index++, header);
    if (!row) continue;
    if (row.ok) rows.add(row.value);
    else faults.add(inEnglish(row.problem.detail));
    const isOnSale = row.ok && 'salePrice' in row.value.cells;
    for (const [column, value] of record.value.entries()) {
      if (header.fields[column] || !cleanCell(value)) continue;
      filled.add(column);
      if (isOnSale && looksLikeDate(cleanCell(value))) datedOnSale.add(column);
    }
  }
  if (repeated.length + faults.length > 0) return refuse(repeated, faults);

  const unread = header.headings.flatMap((heading, column) =>
    filled.has(column) ? heading || `column ${column + 1}` : [],
  );
  const headings = byField(header.headings, header);
  const lacksSaleDates = !('saleFrom' in headings && 'saleUntil' in headings);
  const doubts = header.headings.flatMap((heading, column): Doubt | [] => {
    if (!heading || !filled.has(column) || header.leftOut?.has(column)) return [];
    const topic = topicOf(heading, lacksSaleDates && datedOnSale.has(column));
    return topic ? { heading, topic } : [];
  });
  return ok({ headings, rows, unread, doubts });
}

export function tableWarnings({ rows, unread }: Table<string>): string[] {
  return [
    ...(rows.length === 0 ? ['The file has a header but no products.'] : []),
    ...(unread.length > 0
      ? [`These columns hold data that is not kept: ${unread.map(quote).join(', ')}.`]
      : []),
  ];
}

export function repeatedColumns({ fields, headings, index }: Header<string>): string[] {
  return fields.flatMap((field, column) => {
    const first = fields.indexOf(field);
    if (!field || first === column) return [];
    const heading = quote(headings[column] ?? '');
    return `Row ${index + 1}, column ${column + 1}: ${heading} repeats column ${first + 1}. Remove one of them`;
  });
}

/** A table pasted from a chat or a document may end with Markdown's fence. */
function isEmpty([first = '', ...rest]: string[]): boolean {
  return /^(`{3,}|~{3,})?$/.test(first) && !rest.some(Boolean);
}

function isHeader(values: string[], { headings, fields }: Header<string>): boolean {
  return fields.every(
    (field, column) => !field || fold(values[column] ?? '') === fold(headings[column] ?? ''),
  );
}

function byField<Field extends string>(values: string[], { fields }: Header<Field>): Row<Field>['cells'] {
  const cells: Row<Field>['cells'] = {};
  fields.forEach((field, column) => {
    if (field && values[column]) cells[field] = values[column];
  });
  return cells;
}

/** Spreadsheets guard numbers and formulas as '0123 or ="0123". The apostrophe of '90s is part of the text. */
export function cleanCell(cell: string): string {
  if (cell === '') return cell;
  return cell
    .replace(/^[\u200B\uFEFF]+/, '')
    .replaceAll('\u00A0', ' ')
    .trim()
    .replace(/^="([^"]*)"$/, '$1')
    .replace(/^'(?=[=+@＝＋＠－-]|[\d.,][\d.,/:+\-E]*$)/i, '')
    .normalize('NFC');
}
