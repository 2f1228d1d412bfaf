import { withoutInvisible } from '@/domain/shared/invisible';
import {
  decimalMarkOf,
  parseDecimal,
  parseMoney,
  type Decimal,
  type DecimalMark,
} from '@/domain/shared/parse-money';
import { inEnglish } from '@/domain/words/english';
import { startingStock, type Stock, type VariantRow } from '../formats/products/variant-rows';
import type { Scratch } from '../scratch/scratch';
import { RankedList, StoredList } from '../scratch/stored-list';
import { quote } from '../validation/refuse';
import { consensusOf, dayFirstIn, readDate } from './read-date';
import type { Row, Table } from './read-table';

/** A spreadsheet writes true and false in its own language. */
const IN_OTHER_LANGUAGES = {
  ...Object.fromEntries('wahr vrai verdadero vero verdadeiro waar'.split(' ').map((word) => [word, true])),
  ...Object.fromEntries('falsch faux falso onwaar'.split(' ').map((word) => [word, false])),
};

export const YES_OR_NO = {
  true: true,
  yes: true,
  y: true,
  1: true,
  false: false,
  no: false,
  n: false,
  0: false,
};

/** Normalises a word for comparison, ignoring case, character width and a final full stop. */
export function keyword(text: string): string {
  return withoutInvisible(text)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/(?<=\p{L})\.$/u, '');
}

/** `meanings` is keyed in lower case. */
export function meaningOf<Meaning>(text: string, meanings: Record<string, Meaning>): Meaning | undefined {
  const typed = keyword(text).replace(/^'|(?<=\d)[.,]0+$/g, '');
  const word = Object.hasOwn(IN_OTHER_LANGUAGES, typed) ? String(IN_OTHER_LANGUAGES[typed]) : typed;
  return Object.hasOwn(meanings, word) ? meanings[word] : undefined;
}

const SCIENTIFIC =
  'Is in scientific notation, which may have lost digits. Format the column as plain numbers';

export const SHORTENED_ID_MESSAGE =
  'Has been shortened by a spreadsheet, and lost digits. Format the column as text';

/** How a spreadsheet shortens a number: 1.23E+11. */
export function isScientific(text: string): boolean {
  return /^-?\d(?:[.,]\d+)?E[+-]\d+$/i.test(text);
}

/**
 * Reads a table's cells as typed values. A blank cell is read as undefined. So is an invalid cell, which is also
 * added to `faults`, so that one run reports every fault.
 */
export class CellReader<Field extends string> {
  readonly faults: RankedList<string>;
  readonly warnings: StoredList<string>;
  /** A product's cells may be read more than once, but each fault is listed once. */
  private readonly productFaults = new Set<string>();
  private variantRows: VariantRow[] = [];
  private mark: DecimalMark | undefined;
  private dayFirst: boolean | undefined;

  constructor(
    private readonly table: Table<Field>,
    private readonly currency: string,
    scratch: Scratch,
  ) {
    this.faults = new RankedList(scratch);
    this.warnings = new StoredList(scratch);
  }

  /**
   * The first pass over the rows, which must end before a number or a date is read. It infers the decimal mark from the
   * `numeric` columns, to read a cell such as 1,250, and the order of day and month from the `dates` columns, to read
   * 01/02/2030.
   */
  *survey(numeric: Field[], dates: Field[] = []): Generator<[index: number, row: Row<Field>]> {
    const marks = new Set<DecimalMark | undefined>();
    const dayFirsts = new Set<boolean | undefined>();
    for (const [index, row] of this.table.rows.entries()) {
      for (const field of numeric) if (row.cells[field]) marks.add(decimalMarkOf(row.cells[field]));
      for (const field of dates) if (row.cells[field]) dayFirsts.add(dayFirstIn(row.cells[field]));
      yield [index, row];
      this.endProduct();
    }
    this.mark = consensusOf(marks);
    this.dayFirst = consensusOf(dayFirsts);
  }

  /** Returns the variants' rows that were read since the last call. */
  endProduct(): VariantRow[] {
    const { variantRows } = this;
    this.variantRows = [];
    if (this.productFaults.size > 0) this.productFaults.clear();
    return variantRows;
  }

  has(field: Field): boolean {
    return field in this.table.headings;
  }

  /** Records which variant a row describes, and returns the stock that the variant starts with if it is new. */
  variantStock({ number }: Row<Field>, options: VariantRow['options'], stock: Stock): number | undefined {
    this.variantRows.push({ number, options, stock });
    return startingStock(stock);
  }

  fault(row: Pick<Row<Field>, 'number'>, field: Field, cause: string): undefined {
    const heading = this.table.headings[field];
    const column = heading ? `, column ${quote(heading)}` : '';
    const text = `Row ${row.number}${column}: ${cause}`;
    if (!this.productFaults.has(text)) this.faults.add(row.number, text);
    this.productFaults.add(text);
    return undefined;
  }

  /** `text` follows the name: "has no price". */
  warn(row: Row<Field>, name: string, text: string): void {
    this.warnings.add(`Row ${row.number}: ${quote(name)} ${text}.`);
  }

  date(row: Row<Field>, field: Field): string | undefined {
    const text = row.cells[field];
    const date = text ? readDate(text, this.dayFirst) : undefined;
    return date?.ok === false ? this.reject(row, field, inEnglish(date.problem.detail)) : date?.value.date;
  }

  /** Converts a number of units, such as pounds, to a whole number of smaller units. */
  scaled(row: Row<Field>, field: Field, factor: number): number | undefined {
    const decimal = this.decimal(row, field);
    return decimal && Math.round(Number(`${decimal.whole}.${decimal.fraction}`) * factor);
  }

  price(row: Row<Field>, field: Field): number | undefined {
    const text = row.cells[field];
    if (!text) return undefined;
    if (isScientific(text)) return this.reject(row, field, SCIENTIFIC);
    const amount = parseMoney(text, this.currency, this.mark);
    if (!amount.ok) return this.reject(row, field, inEnglish(amount.problem.detail));
    return amount.value < 0 ? this.reject(row, field, 'Is negative, which a price cannot be') : amount.value;
  }

  wholeNumber(row: Row<Field>, field: Field): number | undefined {
    const decimal = this.decimal(row, field);
    if (decimal && /[1-9]/.test(decimal.fraction)) return this.reject(row, field, 'Is not a whole number');
    return decimal && rounded(decimal);
  }

  roundedNumber(row: Row<Field>, field: Field): number | undefined {
    const decimal = this.decimal(row, field);
    return decimal && rounded(decimal);
  }

  word<Meaning>(row: Row<Field>, field: Field, meanings: Record<string, Meaning>): Meaning | undefined {
    const text = row.cells[field];
    const meaning = text ? meaningOf(text, meanings) : undefined;
    if (!text || meaning !== undefined) return meaning;
    const words = Object.keys(meanings).filter((known) => known.length > 1);
    return this.reject(row, field, `Is not one of: ${words.join(', ')}`);
  }

  private decimal(row: Row<Field>, field: Field): Decimal | undefined {
    const text = row.cells[field];
    if (!text) return undefined;
    if (isScientific(text)) return this.reject(row, field, SCIENTIFIC);
    const decimal = parseDecimal(text, this.mark);
    return decimal.ok ? decimal.value : this.reject(row, field, inEnglish(decimal.problem.detail));
  }

  /** Records a fault whose message starts with the cell's text. */
  private reject(row: Row<Field>, field: Field, cause: string): undefined {
    return this.fault(
      row,
      field,
      `${quote(row.cells[field] ?? '')} ${cause.charAt(0).toLowerCase()}${cause.slice(1)}`,
    );
  }
}

function rounded({ negative, whole, fraction }: Decimal): number {
  const size = Number(whole) + (/^[5-9]/.test(fraction) ? 1 : 0);
  return negative ? 0 - size : size;
}
