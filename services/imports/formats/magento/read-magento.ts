import { plainId } from '@/domain/imports/plain-id';
import type { Steps } from '../../steps';
import { CellReader, isScientific, SHORTENED_ID_MESSAGE } from '../../table/cell-reader';
import { findHeader } from '../../table/find-header';
import { readTable } from '../../table/read-table';
import type { Reader } from '../draft';
import { assignPaths, shortSlug } from '../products/product-parts';
import { isTotalsRow, TableDraft } from '../products/table-draft';
import { magentoParts, magentoTable, readPairs, type Cells, type MagentoRow, type Pairs } from './columns';
import { readProduct } from './read-product';

/** What is kept in memory of a SKU's main row. */
interface MainRow {
  index: number;
  number: number;
  sku: string;
  wantedPath: string;
  hasVariations: boolean;
}

type RowAt = (index: number) => MagentoRow;

/**
 * Finds the main row of each SKU. Further rows hold the text for other store views, which is dropped because a shop
 * has one language.
 */
function* mainRows(rowAt: RowAt, cells: Cells): Steps<{ bySku: Map<string, MainRow>; hasWeights: boolean }> {
  const bySku = new Map<string, MainRow>();
  const add = (index: number, row: MagentoRow): void => {
    const { sku, storeView, name, urlKey, variations } = row.cells;
    const first = bySku.get(sku ?? '');
    if (!sku) cells.fault(row, 'sku', 'Needs a SKU');
    else if (isScientific(sku)) cells.fault(row, 'sku', SHORTENED_ID_MESSAGE);
    else if (!name && isTotalsRow(sku)) cells.fault(row, 'sku', 'Looks like a row of totals. Remove it');
    else if (!first) {
      const wantedPath = shortSlug(urlKey ?? name ?? '');
      bySku.set(sku, { index, number: row.number, sku, wantedPath, hasVariations: Boolean(variations) });
    } else if (storeView)
      cells.warn(row, sku, `has words here for the store view "${storeView}", which are not kept`);
    else cells.fault(row, 'sku', `Has the same SKU as row ${first.number}`);
  };

  const ofStoreViews: number[] = [];
  let hasWeights = false;
  for (const [index, row] of cells.survey(
    ['price', 'salePrice', 'weight', 'stock'],
    ['saleFrom', 'saleUntil'],
  )) {
    if (row.cells.weight) hasWeights = true;
    if (row.cells.storeView) ofStoreViews.push(index);
    else add(index, row);
    yield;
  }
  for (const index of ofStoreViews) {
    add(index, rowAt(index));
    yield;
  }
  return { bySku, hasWeights };
}

/** Returns a function that finds those of a row's variations that are in the file. */
function childFinder(
  bySku: Map<string, MainRow>,
): (row: MagentoRow) => { index: number; attributes: Pairs }[] {
  // A spreadsheet rewrites a numeric SKU in its own column, but not inside a list of variations.
  const byPlainSku = new Map<string, MainRow>();
  for (const [sku, main] of bySku) if (plainId(sku) !== sku) byPlainSku.set(plainId(sku), main);
  return (row) =>
    readPairs(row.cells.variations).flatMap((attributes) => {
      const child = bySku.get(attributes.sku ?? '') ?? byPlainSku.get(attributes.sku ?? '');
      return child ? { index: child.index, attributes } : [];
    });
}

export const readMagento: Reader = function* (text, reading) {
  const { currency, map, scratch } = reading;
  const header = findHeader(text.start, magentoTable, map);
  if (!header) return undefined;
  const table = yield* readTable(text, header, scratch);
  if (!table.ok) return table;

  const cells = new CellReader(table.value, currency, scratch);
  const rowAt: RowAt = (index) => table.value.rows.get(index);
  const { bySku, hasWeights } = yield* mainRows(rowAt, cells);
  const childrenOf = childFinder(bySku);
  const childIndexes = new Set<number>();
  for (const { index, hasVariations } of bySku.values()) {
    if (hasVariations) for (const child of childrenOf(rowAt(index))) childIndexes.add(child.index);
    yield;
  }
  const parents = assignPaths(
    [...bySku.values()].filter(({ index }) => !childIndexes.has(index)),
    ({ wantedPath }) => wantedPath,
    ({ sku }) => sku,
  );

  const draft = new TableDraft(table.value, cells, reading);
  for (const [path, parent] of parents) {
    const row = rowAt(parent.index);
    const children = childrenOf(row).map(({ index, attributes }) => ({ row: rowAt(index), attributes }));
    draft.add(readProduct(path, row, children, cells, currency), [
      row,
      ...children.map((child) => child.row),
    ]);
    yield;
  }
  return draft.finish(
    hasWeights ? ['Magento does not say what its weights are in. They were read as pounds.'] : [],
    magentoParts,
  );
};
