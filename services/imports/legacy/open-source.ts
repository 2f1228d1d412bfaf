import { Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { readForeignTable } from '@/db/repositories/imports/legacy/legacy-source';
import { isRecord } from '@/domain/imports/legacy/read-answers';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { findHeader } from '../table/find-header';
import { fold } from '../table/match-headings';
import { readRow, repeatedColumns, type Row } from '../table/read-table';
import { brokenQuotesFailure, lenient } from '../table/split-records';
import { openText, type TextFile } from '../text/stream-text';
import { quote, refuse } from '../validation/refuse';
import { REQUIRED, type Column, type MigrationSettings } from './settings';
import { jsonItems, jsonLines } from './stream-json';

const MAX_ROW_LENGTH = 5_000_000;

type Rows = AsyncGenerator<Result<Row<Column>>>;

export interface Source {
  warnings: string[];
  /** The columns that the migration does not use. This is filled in as the rows are read. */
  unread: Set<string>;
  /** Streams every row from the start. If a fault makes the rest unreadable, that fault is the last thing yielded. */
  rows(): Rows;
}

function missingColumns(present: (Column | undefined)[], { table, mapped }: MigrationSettings): string[] {
  return [...new Set([...REQUIRED, ...mapped])]
    .filter((column) => !present.includes(column))
    .map(
      (column) =>
        `There is no column ${quote(table.columns[column][0] ?? '')}. If it has another name, give a map with "${column}"`,
    );
}

/** Turns objects into rows. Their keys are matched in the same way as a table's headings. */
async function* objectRows(
  objects: AsyncIterable<unknown>,
  settings: MigrationSettings,
  unread: Set<string>,
): Rows {
  const columns = new Map(
    Object.entries(settings.table.columns).map(([column, [name = '']]) => [fold(name), column as Column]),
  );
  let number = 0;
  for await (const object of objects) {
    number += 1;
    if (!isRecord(object)) {
      yield fail('invalid', `Row ${number}: Is not a JSON object`);
      continue;
    }
    const entries = Object.entries(object).flatMap(([name, value]) =>
      columns.has(fold(name)) ? [[columns.get(fold(name)), value] as const] : [],
    );
    if (number === 1) {
      const missing = missingColumns(
        entries.map(([column]) => column),
        settings,
      );
      if (missing.length > 0) {
        yield refuse(missing);
        return;
      }
      for (const name of Object.keys(object)) if (!columns.has(fold(name))) unread.add(name);
    }
    const idLostDigits = entries.some(
      ([column, value]) => column === 'id' && typeof value === 'number' && !Number.isSafeInteger(value),
    );
    const cells = entries.map(([column, value]) => [
      column,
      (typeof value === 'string' ? value : (JSON.stringify(value ?? undefined) ?? ''))
        .replace(/[\0\p{Cs}]/gu, '')
        .trim(),
    ]);
    yield idLostDigits
      ? fail(
          'invalid',
          `Row ${number}: The id is too large for a JSON number, which holds whole numbers up to ${Number.MAX_SAFE_INTEGER}. Put it in quotes`,
        )
      : ok({ number, cells: Object.fromEntries(cells.filter(([, text]) => text)) });
  }
}

async function* csvRows(
  file: TextFile,
  start: string,
  settings: MigrationSettings,
  unread: Set<string>,
): Rows {
  const header = findHeader(start, settings.table);
  const faults = [
    ...missingColumns(header?.fields ?? [], settings),
    ...(header ? repeatedColumns(header) : []),
  ];
  if (!header || faults.length > 0) {
    yield refuse(faults);
    return;
  }
  for (const [column, heading] of header.headings.entries())
    if (heading && !header.fields[column]) unread.add(heading);
  const cartColumn = header.fields.indexOf('cart');
  let index = 0;
  for await (const record of Readable.from(file.read()).compose(
    parse({ ...lenient, delimiter: header.delimiter, relax_quotes: true, max_record_size: MAX_ROW_LENGTH }),
  ) as AsyncIterable<string[]>) {
    const row = readRow(record, index++, header);
    // The cart is kept exactly as it was written.
    if (row)
      yield row.ok ? ok({ ...row.value, cells: { ...row.value.cells, cart: record[cartColumn] } }) : row;
  }
}

function explainReadError(error: unknown, sourceName: string): Failure {
  if (!(error instanceof CsvError)) {
    const { message, code } = error as NodeJS.ErrnoException;
    return fail('invalid', `${sourceName} could not be read: ${message || code}`);
  }
  if (error.code !== 'CSV_MAX_RECORD_SIZE') return brokenQuotesFailure(error);
  return fail(
    'invalid',
    `Row ${Number(error.records) + 1}: Has more than ${MAX_ROW_LENGTH} characters, or a quoted cell that is not closed`,
  );
}

async function* withReadErrors(rows: Rows, sourceName: string): Rows {
  try {
    yield* rows;
  } catch (error) {
    yield explainReadError(error, sourceName);
  }
}

async function readStart(file: TextFile): Promise<string> {
  let start = '';
  for await (const piece of file.read()) {
    start += piece;
    if (start.length > 100_000) break;
  }
  return start;
}

export function isDatabaseUrl(source: string): boolean {
  return /^postgres(ql)?:\/\//.test(source);
}

/**
 * Opens a PostgreSQL table, or a file of CSV, JSON or JSON Lines. The format of a file is detected from its content.
 */
export async function openSource(source: string, settings: MigrationSettings): Promise<Result<Source>> {
  const unread = new Set<string>();
  if (isDatabaseUrl(source))
    return ok({
      warnings: [],
      unread,
      rows: () =>
        withReadErrors(
          objectRows(readForeignTable(source, settings.tableName), settings, unread),
          'The database',
        ),
    });
  const file = await openText(source);
  if (!file.ok) return file;
  const start = await readStart(file.value);
  if (!start.trim()) return fail('invalid', 'The file is empty');
  const isListInObject =
    /^\s*\{\s*"[^"]*"\s*:\s*\[/.test(start) &&
    !/^\s*\{.*\}\s*\n\s*\{/.test(start) &&
    fold(/"([^"]*)"/.exec(start)?.[1] ?? '') !== fold(settings.table.columns.cart[0] ?? '');
  const read = (): Rows => {
    if (/^\s*\[/.test(start) || isListInObject) return objectRows(jsonItems(file.value), settings, unread);
    return /^\s*\{/.test(start)
      ? objectRows(jsonLines(file.value), settings, unread)
      : csvRows(file.value, start, settings, unread);
  };
  return ok({ warnings: file.value.warnings, unread, rows: () => withReadErrors(read(), 'The file') });
}
