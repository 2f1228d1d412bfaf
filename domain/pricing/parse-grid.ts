import { parseLength } from '../customisations/kinds/measure';
import type { PriceGrid } from '../customisations/option-schema';
import { withoutInvisible } from '../shared/invisible';
import { formatDecimal } from '../shared/money';
import { parseMoney } from '../shared/parse-money';
import { joined } from '../shared/phrase';
import { fail, ok, type Result } from '../shared/result';
import type { LengthUnit } from '../shared/units';

type Bands = Pick<PriceGrid, 'rowsUpTo' | 'columnsUpTo' | 'prices'>;

const COMMA_OUTSIDE_QUOTES = /,(?=(?:[^"]*"[^"]*")*[^"]*$)/;

function splitCells(text: string): string[][] {
  const separator = ['\t', ';'].find((mark) => text.includes(mark)) ?? COMMA_OUTSIDE_QUOTES;
  const rows = text
    .split(/\r\n?|\n/)
    .map((row) => row.split(separator).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')));
  return rows
    .map((cells) => cells.slice(0, cells.findLastIndex(Boolean) + 1))
    .filter((cells) => cells.length > 0);
}

/** Reads every cell, or returns the first failure. */
function readAll(cells: string[], read: (cell: string, index: number) => Result<number>): Result<number[]> {
  const results = cells.map(read);
  return (
    results.find((result) => !result.ok) ?? ok(results.flatMap((result) => (result.ok ? [result.value] : [])))
  );
}

function readBands(cells: string[], unit: LengthUnit, where: string): Result<number[]> {
  const bands = readAll(cells, (cell) => {
    const length = parseLength(cell.replace(/^(up to|≤|<=)\s*/i, ''), unit);
    return typeof length === 'number'
      ? ok(length)
      : fail('invalid', `“${cell}” in the ${where} is not a size in ${unit}.`);
  });
  const ascends = !bands.ok || bands.value.every((band, index, all) => band > (all[index - 1] ?? 0));
  return ascends ? bands : fail('invalid', `The sizes in the ${where} must go from small to large.`);
}

/** Reads a price grid as a spreadsheet copies it: sizes along the top and down the side, prices between. */
export function parseGrid(
  text: string,
  units: { rows: LengthUnit; columns: LengthUnit },
  currency: string,
): Result<Bands> {
  const [top = [], ...rows] = splitCells(withoutInvisible(text));
  const width = (rows[0]?.length ?? 0) - 1;
  if (width < 1) return fail('invalid', 'Paste sizes along the top and down the side, with prices between.');
  const uneven = rows.findIndex((row) => row.length !== top.length && row.length !== top.length + 1);
  const faulty = uneven >= 0 ? uneven : rows.findIndex((row) => row.length !== width + 1);
  if (faulty >= 0)
    return fail('invalid', `Row ${faulty + 2} does not have one price for each size along the top.`);

  // The corner cell may be a caption, or be left out. A size there means that a column of prices is missing.
  if (top.length > width && /^\d/.test(top[0] ?? ''))
    return fail('invalid', 'There are more sizes along the top than prices in a row.');
  const columnsUpTo = readBands(top.slice(-width), units.columns, 'top row');
  if (!columnsUpTo.ok) return columnsUpTo;
  const rowsUpTo = readBands(
    rows.map(([size = '']) => size),
    units.rows,
    'first column',
  );
  if (!rowsUpTo.ok) return rowsUpTo;

  const prices: number[][] = [];
  for (const [row, [, ...cells]] of rows.entries()) {
    const read = readAll(cells, (cell, column) => {
      const price = parseMoney(cell, currency);
      if (price.ok && price.value >= 0) return price;
      return fail(
        'invalid',
        joined(
          [
            `Row ${row + 2}, column ${column + 2}, “${cell}”: `,
            price.ok ? 'A price cannot be negative' : price.problem.detail,
            '.',
          ],
          '',
        ),
      );
    });
    if (!read.ok) return read;
    prices.push(read.value);
  }
  return ok({ rowsUpTo: rowsUpTo.value, columnsUpTo: columnsUpTo.value, prices });
}

/** A grid as text that `parseGrid` and a spreadsheet both take. */
export function formatGrid({ rowsUpTo, columnsUpTo, prices }: Bands, currency: string): string {
  const rows = prices.map((row, index) => [
    rowsUpTo[index],
    ...row.map((price) => formatDecimal(price, currency)),
  ]);
  return rows.length > 0 ? [['', ...columnsUpTo], ...rows].map((cells) => cells.join('\t')).join('\n') : '';
}
