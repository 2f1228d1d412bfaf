import type { ProductTerms } from '@/domain/products/product-terms';
import type { CellReader } from '../../table/cell-reader';
import type { Row } from '../../table/read-table';

type SaleField = 'salePrice' | 'saleFrom' | 'saleUntil';

type SaleDates = Pick<ProductTerms, 'saleFrom' | 'saleUntil'>;

interface Sale<Field extends string> {
  dates: SaleDates;
  /** The row, without its sale price if that was for other dates. */
  limit: (row: Row<Field>) => Row<Field>;
}

const NO_END = '9999-12-31';

function lastToEndFirst(a: SaleDates, b: SaleDates): number {
  return (
    (b.saleUntil ?? NO_END).localeCompare(a.saleUntil ?? NO_END) ||
    (a.saleFrom ?? '').localeCompare(b.saleFrom ?? '')
  );
}

/**
 * Other shops give each variation its own sale dates, but a product here has one sale. The sale that ends last is
 * kept. The other sale prices are left out, since they would be charged on days for which they were never set.
 */
export function readOneSale<Field extends string>(
  rows: Row<Field | SaleField>[],
  cells: CellReader<Field | SaleField>,
  warn: (row: Row<Field | SaleField>, text: string) => void,
): Sale<Field | SaleField> {
  const sales = rows
    .filter((row) => row.cells.salePrice)
    .map((row) => ({ row, saleFrom: cells.date(row, 'saleFrom'), saleUntil: cells.date(row, 'saleUntil') }));
  const { saleFrom, saleUntil } = sales.toSorted(lastToEndFirst)[0] ?? {};
  const leftOut = sales
    .filter((sale) => sale.saleFrom !== saleFrom || sale.saleUntil !== saleUntil)
    .map(({ row }) => row);
  for (const row of leftOut)
    warn(row, 'has variations on sale between different dates, so the sale price here is left out');
  return {
    dates: { saleFrom, saleUntil },
    limit: (row) => (leftOut.includes(row) ? { ...row, cells: { ...row.cells, salePrice: undefined } } : row),
  };
}
