import { plainId } from '@/domain/imports/plain-id';
import { CellReader, isScientific, SHORTENED_ID_MESSAGE } from '../../table/cell-reader';
import { findHeader } from '../../table/find-header';
import { readTable } from '../../table/read-table';
import type { Reader } from '../draft';
import { assignPaths, shortSlug } from '../products/product-parts';
import { isTotalsRow, tableDraft } from '../products/table-draft';
import { magentoParts, magentoTable, readPairs, type Cells, type MagentoRow } from './columns';
import { readProduct, type Child } from './read-product';

/**
 * Finds the main row of each SKU. Further rows hold the text for other store views, which is dropped because a shop
 * has one language.
 */
function mainRows(rows: MagentoRow[], cells: Cells): Map<string, MagentoRow> {
  const bySku = new Map<string, MagentoRow>();
  for (const row of rows.toSorted(
    (a, b) => Number('storeView' in a.cells) - Number('storeView' in b.cells),
  )) {
    const { sku, storeView, name } = row.cells;
    const first = bySku.get(sku ?? '');
    if (!sku) cells.fault(row, 'sku', 'Needs a SKU');
    else if (isScientific(sku)) cells.fault(row, 'sku', SHORTENED_ID_MESSAGE);
    else if (!name && isTotalsRow(sku)) cells.fault(row, 'sku', 'Looks like a row of totals. Remove it');
    else if (!first) bySku.set(sku, row);
    else if (storeView)
      cells.warn(row, sku, `has words here for the store view "${storeView}", which are not kept`);
    else cells.fault(row, 'sku', `Has the same SKU as row ${first.number}`);
  }
  return bySku;
}

export const readMagento: Reader = (text, { currency, map }) => {
  const header = findHeader(text, magentoTable, map);
  if (!header) return undefined;
  const table = readTable(text, header);
  if (!table.ok) return table;

  const cells = new CellReader(table.value, ['price', 'salePrice', 'weight', 'stock'], currency, [
    'saleFrom',
    'saleUntil',
  ]);
  const bySku = mainRows(table.value.rows, cells);
  // A spreadsheet rewrites a numeric SKU in its own column, but not inside a list of variations.
  const byPlainSku = new Map([...bySku].map(([sku, row]) => [plainId(sku), row]));
  const families = [...bySku.values()].map((row) => ({
    row,
    children: readPairs(row.cells.variations).flatMap((attributes): Child | [] => {
      const child = bySku.get(attributes.sku ?? '') ?? byPlainSku.get(attributes.sku ?? '');
      return child ? { row: child, attributes } : [];
    }),
  }));
  const childRows = new Set(families.flatMap(({ children }) => children.map(({ row }) => row)));
  const paths = [
    ...assignPaths(
      families.filter(({ row }) => !childRows.has(row)),
      ({ row }) => shortSlug(row.cells.urlKey ?? row.cells.name ?? ''),
      ({ row }) => row.cells.sku ?? '',
    ),
  ];
  const products = paths.map(([path, { row, children }]) =>
    readProduct(path, row, children, cells, currency),
  );
  const groups = new Map(
    paths.map(([path, { row, children }]) => [path, [row, ...children.map((child) => child.row)]]),
  );
  const hasWeights = table.value.rows.some((row) => row.cells.weight);
  return tableDraft(
    table.value,
    cells,
    products,
    groups,
    hasWeights ? ['Magento does not say what its weights are in. They were read as pounds.'] : [],
    magentoParts,
  );
};
