import { limits } from '@/domain/shared/limits';
import { parseDecimal } from '@/domain/shared/parse-money';
import { slugify } from '@/domain/shared/paths';
import { fail, ok, type Result } from '@/domain/shared/result';
import { findClashes, type NewRate } from '@/domain/tax/plan-rates';
import { LONGEST_RATE_NAME, MAX_LEVEL, STANDARD_CLASS } from '@/domain/tax/tax';
import { inEnglish } from '@/domain/words/english';
import { Scratch } from '../imports/scratch/scratch';
import type { Steps } from '../imports/steps';
import { CellReader, isScientific, YES_OR_NO } from '../imports/table/cell-reader';
import { findHeader, guessHeader, type Header } from '../imports/table/find-header';
import { readTableWithDoubts, tableWarnings, type Row, type Table } from '../imports/table/read-table';
import { bytesInMemory } from '../imports/text/bytes';
import { decodeBytes } from '../imports/text/decode-text';
import { quote, refuse } from '../imports/validation/refuse';
import { rateHeadings, rateSheet, type RateField } from './rate-columns';
import { readRatePlaces } from './read-rate-places';

export interface RateSheet {
  rates: NewRate[];
  warnings: string[];
}

interface RateRow {
  number: number;
  rate: Required<NewRate>;
  isCompound: boolean;
  isRounded: boolean;
}

type Cells = CellReader<RateField>;

/** WooCommerce translates its headings, and reads its own files by the order of their ten columns. */
function findRateHeader(start: string): Header<RateField> | undefined {
  const fields = Object.keys(rateHeadings);
  const { headings } = guessHeader(start);
  const isTranslated =
    headings.length === fields.length && headings[fields.indexOf('percent')]?.match(/^\D*%\D*$/);
  const byPosition = Object.fromEntries(fields.map((field, column) => [field, headings[column] ?? '']));
  return (
    findHeader(start, rateSheet) ?? (isTranslated ? findHeader(start, rateSheet, byPosition) : undefined)
  );
}

/** No rate reaches a thousand, so a comma or a point in one is always its decimal mark. */
function readExactPercent(row: Row<RateField>, cells: Cells): number | undefined {
  const typed = row.cells.percent;
  if (!typed) return cells.fault(row, 'percent', 'Give the rate. Write 0 for none');
  const plain = isScientific(typed) ? String(Number(typed.replace(',', '.'))) : typed;
  const decimal = parseDecimal(plain.replace(/\s*[%％]$/, '').replace(',', '.'), '.');
  const percent =
    decimal.ok && !decimal.value.negative ? Number(`${decimal.value.whole}.${decimal.value.fraction}`) : NaN;
  return percent <= 100
    ? percent
    : cells.fault(row, 'percent', `${quote(typed)} is not a number from 0 to 100`);
}

function readRateRow(row: Row<RateField>, cells: Cells): RateRow | undefined {
  const places = readRatePlaces(row.cells);
  if (!places.ok) cells.fault(row, places.problem.field as RateField, inEnglish(places.problem.detail));
  const exact = readExactPercent(row, cells);
  const level = cells.wholeNumber(row, 'level') || 1;
  if (level < 1 || level > MAX_LEVEL) cells.fault(row, 'level', `Use a number from 1 to ${MAX_LEVEL}`);
  const name = (row.cells.name ?? '').replace(/\s+/g, ' ');
  if (name.length > LONGEST_RATE_NAME)
    cells.fault(row, 'name', `Use at most ${LONGEST_RATE_NAME} characters`);
  const taxClass = slugify(row.cells.taxClass ?? '') || STANDARD_CLASS;
  const taxesDelivery = cells.word(row, 'taxesDelivery', YES_OR_NO) ?? true;
  const isCompound = cells.word(row, 'compound', YES_OR_NO) ?? false;
  if (!places.ok || exact === undefined) return undefined;

  const percent = Math.round(Number(`${exact.toFixed(9)}e3`)) / 1_000;
  const rate = { taxClass, places: places.value, percent, name, level, taxesDelivery };
  return { number: row.number, rate, isCompound, isRounded: percent !== exact };
}

/** Many files tick Compound on a tax that stands alone, where it changes nothing. */
function findCompounded(rows: RateRow[]): RateRow[] {
  const keyOf = ({ rate }: RateRow): string => `${rate.taxClass} ${rate.places[0]?.country}`;
  const levels = new Map<string, Set<number>>();
  for (const row of rows)
    levels.set(keyOf(row), (levels.get(keyOf(row)) ?? new Set<number>()).add(row.rate.level));
  return rows.filter((row) => row.isCompound && (levels.get(keyOf(row))?.size ?? 0) > 1);
}

function* readRows(table: Table<RateField>, scratch: Scratch): Steps<Result<RateSheet>> {
  if (table.rows.length === 0) return fail('invalid', 'The file has a header but no rates.');
  if (table.rows.length > limits.taxRates)
    return fail('too-large', `A file may have at most ${limits.taxRates.toLocaleString('en')} rates.`);
  const cells = new CellReader(table, '', scratch);
  const rows: RateRow[] = [];
  for (const [, row] of cells.survey(['level'])) {
    const read = readRateRow(row, cells);
    if (read) rows.push(read);
    yield;
  }

  const rates = rows.map(({ rate }) => rate);
  for (const { index, earlier } of findClashes(rates))
    cells.fault(
      { number: rows[index]?.number ?? 0 },
      'percent',
      `Row ${rows[earlier]?.number} gives the same place another tax. Remove one, or give them different priorities to charge both`,
    );
  for (const row of findCompounded(rows))
    cells.fault(
      row,
      'compound',
      'A tax on top of another tax is not supported. Give its rate on the price alone, and write 0 here',
    );
  if (cells.faults.length > 0) return refuse(cells.faults);

  const rounded = rows.filter(({ isRounded }) => isRounded);
  const warnings = tableWarnings(table);
  if (rounded.length > 0)
    warnings.push(
      `Rates are rounded to three decimals. That changes ${rounded.length}, starting with row ${rounded[0]?.number}.`,
    );
  return ok({ rates, warnings });
}

/** Reads tax rates from a sheet, such as WooCommerce's export. It reports every fault, and gives no rates if there is one. */
export function* readRates(bytes: Uint8Array): Steps<Result<RateSheet>> {
  const decoded = yield* decodeBytes(bytesInMemory(bytes));
  if (!decoded.ok) return decoded;
  const { text, warnings } = decoded.value;
  const header = findRateHeader(text.start);
  if (!header)
    return fail('invalid', 'The file needs a row of headings, with at least "Country code" and "Rate %".');

  const scratch = new Scratch();
  try {
    const table = yield* readTableWithDoubts(text, header, scratch);
    const read = table.ok ? yield* readRows(table.value, scratch) : table;
    return read.ok ? ok({ ...read.value, warnings: [...warnings, ...read.value.warnings] }) : read;
  } finally {
    scratch.close();
  }
}
