import { plainId } from '@/domain/imports/plain-id';
import { isValidPath, slugify } from '@/domain/shared/paths';
import { CellReader, isScientific, SHORTENED_ID_MESSAGE } from '../../table/cell-reader';
import { findHeader } from '../../table/find-header';
import { readTable, type Table } from '../../table/read-table';
import { refuse } from '../../validation/refuse';
import type { Reader } from '../draft';
import { isTotalsRow, tableDraft } from '../products/table-draft';
import { shopifyParts, shopifyTable, type Cells, type Field, type ShopifyRow } from './columns';
import { readProduct } from './read-product';

// Without prices, Shopify's inventory export would pass for a catalogue and turn every product into a draft.
const REQUIRED = [
  { field: 'title', heading: '"Title"' },
  { field: 'price', heading: '"Variant Price" or "Price"' },
] as const;

export const readShopify: Reader = (text, { currency, map }) => {
  const header = findHeader(text, shopifyTable, map);
  if (!header) return undefined;
  const missing = REQUIRED.filter(({ field }) => !header.fields.includes(field));
  if (missing.length > 0) {
    return refuse(
      missing.map(
        ({ heading }) => `Row ${header.index + 1}: A Shopify product CSV needs a ${heading} column`,
      ),
    );
  }

  const table = readTable(text, header);
  if (!table.ok) return table;

  const cells = new CellReader(table.value, ['price', 'grams', 'weight', 'quantity'], currency);
  const groups = groupByPath(table.value.rows, cells);
  const products = [...groups].flatMap(([path, rows]) => readProduct(path, rows, cells) ?? []);
  return tableDraft(table.value, cells, products, groups, columnWarnings(table.value, cells), shopifyParts);
};

function groupByPath(rows: ShopifyRow[], cells: Cells): Map<string, ShopifyRow[]> {
  const groups = new Map<string, ShopifyRow[]>();
  for (const row of rows) {
    const handle = row.cells.handle && plainId(row.cells.handle).toLowerCase();
    const path = handle && isValidPath(handle) ? handle : slugify(handle ?? row.cells.title ?? '');
    const group = groups.get(path);
    if (!path) cells.fault(row, 'handle', 'Needs a handle, to say which product the row belongs to');
    else if (isScientific(handle ?? '')) cells.fault(row, 'handle', SHORTENED_ID_MESSAGE);
    else if (!handle && isTotalsRow(path))
      cells.fault(row, 'title', 'Looks like a row of totals. Remove it, or give it a handle');
    else if (group) group.push(row);
    else groups.set(path, [row]);
  }
  return groups;
}

function columnWarnings({ headings, rows }: Table<Field>, cells: Cells): string[] {
  const warnings = [];
  const rowWithoutHandle = rows.find((row) => !row.cells.handle);
  if (headings.handle && rowWithoutHandle) {
    warnings.push(
      `Rows with no handle, such as row ${rowWithoutHandle.number}, take their path from their title.`,
    );
  }
  if (!headings.tracker && cells.variantRows.some(({ stock }) => stock.count !== undefined)) {
    warnings.push(
      'The file has quantities but no "Inventory tracker" column, so stock is not tracked, except where it was already.',
    );
  }
  return warnings;
}
