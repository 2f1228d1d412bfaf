import { plainId } from '@/domain/imports/plain-id';
import { isValidPath, slugify } from '@/domain/shared/paths';
import { addTo } from '../../scratch/stored-list';
import type { Steps } from '../../steps';
import { CellReader, isScientific, SHORTENED_ID_MESSAGE } from '../../table/cell-reader';
import { findHeader } from '../../table/find-header';
import { readTable, type Table } from '../../table/read-table';
import { refuse } from '../../validation/refuse';
import type { Reader } from '../draft';
import { isTotalsRow, TableDraft } from '../products/table-draft';
import { shopifyParts, shopifyTable, type Cells, type Field } from './columns';
import { readProduct } from './read-product';

// Without prices, Shopify's inventory export would pass for a catalogue and turn every product into a draft.
const REQUIRED = [
  { field: 'title', heading: '"Title"' },
  { field: 'price', heading: '"Variant Price" or "Price"' },
] as const;

export const readShopify: Reader = function* (text, reading) {
  const { currency, map, scratch } = reading;
  const header = findHeader(text.start, shopifyTable, map);
  if (!header) return undefined;
  const missing = REQUIRED.filter(({ field }) => !header.fields.includes(field));
  if (missing.length > 0) {
    return refuse(
      missing.map(
        ({ heading }) => `Row ${header.index + 1}: A Shopify product CSV needs a ${heading} column`,
      ),
    );
  }

  const table = yield* readTable(text, header, scratch);
  if (!table.ok) return table;

  const cells = new CellReader(table.value, currency, scratch);
  const draft = new TableDraft(table.value, cells, reading);
  const { groups, firstWithoutHandle } = yield* groupByPath(cells);
  for (const [path, indexes] of groups) {
    const rows = indexes.map((index) => table.value.rows.get(index));
    draft.add(readProduct(path, rows, cells), rows);
    yield;
  }
  return draft.finish(columnWarnings(table.value, firstWithoutHandle, draft.hasCounts), shopifyParts);
};

/** Finds the indexes of each product's rows, and the number of the first row that has no handle. */
function* groupByPath(cells: Cells): Steps<{ groups: Map<string, number[]>; firstWithoutHandle?: number }> {
  const groups = new Map<string, number[]>();
  let firstWithoutHandle: number | undefined;
  for (const [index, row] of cells.survey(['price', 'grams', 'weight', 'quantity'])) {
    if (!row.cells.handle) firstWithoutHandle ??= row.number;
    const handle = row.cells.handle && plainId(row.cells.handle).toLowerCase();
    const path = handle && isValidPath(handle) ? handle : slugify(handle ?? row.cells.title ?? '');
    if (!path) cells.fault(row, 'handle', 'Needs a handle, to say which product the row belongs to');
    else if (isScientific(handle ?? '')) cells.fault(row, 'handle', SHORTENED_ID_MESSAGE);
    else if (!handle && isTotalsRow(path))
      cells.fault(row, 'title', 'Looks like a row of totals. Remove it, or give it a handle');
    else addTo(groups, path, index);
    yield;
  }
  return { groups, firstWithoutHandle };
}

function columnWarnings(
  { headings }: Table<Field>,
  firstWithoutHandle: number | undefined,
  hasCounts: boolean,
): string[] {
  const warnings = [];
  if (headings.handle && firstWithoutHandle)
    warnings.push(
      `Rows with no handle, such as row ${firstWithoutHandle}, take their path from their title.`,
    );
  if (!headings.tracker && hasCounts) {
    warnings.push(
      'The file has quantities but no "Inventory tracker" column, so stock is not tracked, except where it was already.',
    );
  }
  return warnings;
}
