import {
  decimalMarkOf,
  parseDecimal,
  parseMoney,
  type Decimal,
  type DecimalMark,
} from '@/domain/parse-money';
import { quote } from '../refuse';
import type { Row, Table } from './read-table';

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

const SCIENTIFIC =
  'Is in scientific notation, which may have lost digits. Format the column as plain numbers';

/** How a spreadsheet shortens a number: 1.23E+11. */
export function isScientific(text: string): boolean {
  return /^-?\d(?:[.,]\d+)?E[+-]\d+$/i.test(text);
}

/**
 * Reads a table's cells as typed values. A blank cell gives nothing. So does a bad one, which is added to `faults`,
 * so that one run reports them all.
 */
export class CellReader<Field extends string> {
  private readonly found: { row: number; text: string }[] = [];
  private readonly mark: DecimalMark | undefined;

  /** The `numeric` columns together show the file's decimal mark, which settles a cell such as 1,250. */
  constructor(
    private readonly table: Table<Field>,
    numeric: Field[],
    private readonly currency: string,
  ) {
    const marks = new Set(
      table.rows.flatMap(({ cells }) => numeric.map((field) => decimalMarkOf(cells[field] ?? ''))),
    );
    marks.delete(undefined);
    this.mark = marks.size === 1 ? [...marks][0] : undefined;
  }

  get faults(): string[] {
    return this.found.toSorted((a, b) => a.row - b.row).map(({ text }) => text);
  }

  fault(row: Row<Field>, field: Field, cause: string): undefined {
    const heading = this.table.headings[field];
    const column = heading ? `, column ${quote(heading)}` : '';
    this.found.push({ row: row.number, text: `Row ${row.number}${column}: ${cause}` });
    return undefined;
  }

  price(row: Row<Field>, field: Field): number | undefined {
    const text = row.cells[field];
    if (!text) return undefined;
    if (isScientific(text)) return this.reject(row, field, SCIENTIFIC);
    const amount = parseMoney(text, this.currency, this.mark);
    if (!amount.ok) return this.reject(row, field, amount.problem.detail);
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

  /** `meanings` is keyed in lower case. */
  word<Meaning>(row: Row<Field>, field: Field, meanings: Record<string, Meaning>): Meaning | undefined {
    const word = row.cells[field]?.normalize('NFKC').toLowerCase().replace(/^'/, '');
    if (!word) return undefined;
    if (Object.hasOwn(meanings, word)) return meanings[word];
    const words = Object.keys(meanings).filter((known) => known.length > 1);
    return this.reject(row, field, `Is not one of: ${words.join(', ')}`);
  }

  private decimal(row: Row<Field>, field: Field): Decimal | undefined {
    const text = row.cells[field];
    if (!text) return undefined;
    if (isScientific(text)) return this.reject(row, field, SCIENTIFIC);
    const decimal = parseDecimal(text, this.mark);
    return decimal.ok ? decimal.value : this.reject(row, field, decimal.problem.detail);
  }

  /** Makes the cell's text the subject of `cause`. */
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
