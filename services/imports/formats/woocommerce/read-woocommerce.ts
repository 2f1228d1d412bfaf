import { plainId } from '@/domain/imports/plain-id';
import { htmlToText } from '../../../content/html/html-to-text';
import type { Steps } from '../../steps';
import { CellReader, isScientific, keyword, SHORTENED_ID_MESSAGE } from '../../table/cell-reader';
import { findHeader } from '../../table/find-header';
import { readTable, type Table } from '../../table/read-table';
import type { Reader } from '../draft';
import { assignPaths, shortSlug } from '../products/product-parts';
import { isTotalsRow, TableDraft } from '../products/table-draft';
import { weightColumns, wooParts, wooTables, type Cells, type Field, type WooRow } from './columns';
import { readProduct } from './read-product';

const NUMERIC = ['price', 'salePrice', ...Object.keys(weightColumns)] as Field[];

function isVariation({ cells: { type, parent } }: WooRow): boolean {
  return type ? /\bvariation\b/i.test(keyword(type)) : Boolean(parent);
}

/** What is kept in memory of a product. Its rows are given by their indexes in the table. */
interface Group {
  index: number;
  number: number;
  variations?: number[];
  wantedPath: string;
  identity: string;
}

/** A variation that stands alone keeps its id as it was written. */
function asProductRow(row: WooRow): WooRow {
  if (isVariation(row)) row.cells.type = 'variation';
  else row.cells.id &&= plainId(row.cells.id);
  return row;
}

function groupOf(index: number, { number, cells: { id, sku, name = '' } }: WooRow): Group {
  return { index, number, wantedPath: shortSlug(htmlToText(name)), identity: id ?? sku ?? name };
}

function checkIdentity(row: WooRow, duplicate: Group | undefined, cells: Cells): void {
  const { id, sku, name, type } = row.cells;
  if (!name && !sku && !id) cells.fault(row, 'name', 'Needs a name, a SKU or an ID');
  else if (!type && [id, sku, name].some((text) => isTotalsRow(text ?? '')))
    cells.fault(row, 'name', 'Looks like a row of totals. Remove it');
  else if (isScientific(id ?? '')) cells.fault(row, 'id', SHORTENED_ID_MESSAGE);
  else if (duplicate) cells.fault(row, 'id', `Has the same ID as row ${duplicate.number}`);
}

/** Groups each product's row with its variations. A variation refers to its parent by SKU, or as "id:12". */
function* groupRows({ rows }: Table<Field>, cells: Cells): Steps<Map<string, Group>> {
  const groups: Group[] = [];
  const groupsByReference = new Map<string, Group>();
  const variations: [index: number, parent: string][] = [];
  for (const [index, row] of cells.survey(NUMERIC, ['saleFrom', 'saleUntil'])) {
    yield;
    if (isVariation(row)) {
      variations.push([index, row.cells.parent ?? '']);
      continue;
    }
    const group = groupOf(index, asProductRow(row));
    const { id, sku } = row.cells;
    checkIdentity(row, id ? groupsByReference.get(`id:${id}`) : undefined, cells);
    groups.push(group);
    for (const key of [sku, id && `id:${id}`, sku && `sku:${plainId(sku)}`])
      if (key && !groupsByReference.has(key)) groupsByReference.set(key, group);
  }
  for (const [index, parent] of variations) {
    yield;
    const group =
      groupsByReference.get(parent) ??
      groupsByReference.get(`sku:${plainId(parent)}`) ??
      groupsByReference.get(`id:${plainId(parent.replace(/^id:\s*/i, ''))}`);
    if (group) (group.variations ??= []).push(index);
    else groups.push(groupOf(index, rows.get(index)));
  }
  return assignPaths(
    groups,
    ({ wantedPath }) => wantedPath,
    ({ identity }) => identity,
  );
}

/** With a map, this reads any sheet that has a row for each product. */
export const readWooCommerce: Reader = function* (text, reading) {
  const { currency, map, scratch } = reading;
  const header = findHeader(text.start, wooTables, map);
  if (!header) return undefined;
  const table = yield* readTable(text, header, scratch);
  if (!table.ok) return table;

  const cells = new CellReader(table.value, currency, scratch);
  const draft = new TableDraft(table.value, cells, reading);
  const rowAt = (index: number): WooRow => table.value.rows.get(index);
  for (const [path, { index, variations = [] }] of yield* groupRows(table.value, cells)) {
    const rows: [WooRow, ...WooRow[]] = [asProductRow(rowAt(index)), ...variations.map(rowAt)];
    draft.add(readProduct(path, rows, cells), rows);
    yield;
  }
  return draft.finish([], wooParts);
};
