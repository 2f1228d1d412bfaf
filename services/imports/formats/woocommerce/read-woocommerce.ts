import { plainId } from '@/domain/imports/plain-id';
import { htmlToText } from '../../../content/html/html-to-text';
import { CellReader, isScientific, keyword, SHORTENED_ID_MESSAGE } from '../../table/cell-reader';
import { findHeader } from '../../table/find-header';
import { readTable } from '../../table/read-table';
import type { Reader } from '../draft';
import { assignPaths, shortSlug } from '../products/product-parts';
import { isTotalsRow, tableDraft } from '../products/table-draft';
import { weightColumns, wooParts, wooTables, type Cells, type Field, type WooRow } from './columns';
import { readProduct } from './read-product';

const NUMERIC = ['price', 'salePrice', ...Object.keys(weightColumns)] as Field[];

function isVariation({ cells: { type, parent } }: WooRow): boolean {
  return type ? /\bvariation\b/i.test(keyword(type)) : Boolean(parent);
}

/** Groups each product's row with its variations. A variation refers to its parent by SKU, or as "id:12". */
function groupRows(rows: WooRow[], cells: Cells): [WooRow, ...WooRow[]][] {
  const groups: [WooRow, ...WooRow[]][] = [];
  const groupsByReference = new Map<string, WooRow[]>();
  for (const row of rows.filter((each) => !isVariation(each))) {
    row.cells.id &&= plainId(row.cells.id);
    const { id, sku, name, type } = row.cells;
    const group: [WooRow] = [row];
    const duplicate = id && groupsByReference.get(`id:${id}`)?.[0];
    if (!name && !sku && !id) cells.fault(row, 'name', 'Needs a name, a SKU or an ID');
    else if (!type && [id, sku, name].some((text) => isTotalsRow(text ?? '')))
      cells.fault(row, 'name', 'Looks like a row of totals. Remove it');
    else if (isScientific(id ?? '')) cells.fault(row, 'id', SHORTENED_ID_MESSAGE);
    else if (duplicate) cells.fault(row, 'id', `Has the same ID as row ${duplicate.number}`);
    groups.push(group);
    for (const key of [sku, id && `id:${id}`, sku && `sku:${plainId(sku)}`])
      if (key && !groupsByReference.has(key)) groupsByReference.set(key, group);
  }
  for (const row of rows.filter(isVariation)) {
    const { parent = '' } = row.cells;
    const group =
      groupsByReference.get(parent) ??
      groupsByReference.get(`sku:${plainId(parent)}`) ??
      groupsByReference.get(`id:${plainId(parent.replace(/^id:\s*/i, ''))}`);
    if (group) group.push(row);
    else groups.push([{ ...row, cells: { ...row.cells, type: 'variation' } }]);
  }
  return groups;
}

/** With a map, this reads any sheet that has a row for each product. */
export const readWooCommerce: Reader = (text, { currency, map }) => {
  const header = findHeader(text, wooTables, map);
  if (!header) return undefined;
  const table = readTable(text, header);
  if (!table.ok) return table;

  const cells = new CellReader(table.value, NUMERIC, currency, ['saleFrom', 'saleUntil']);
  const groups = assignPaths(
    groupRows(table.value.rows, cells),
    ([row]) => shortSlug(htmlToText(row.cells.name ?? '')),
    ([row]) => row.cells.id ?? row.cells.sku ?? row.cells.name ?? '',
  );
  return tableDraft(
    table.value,
    cells,
    [...groups].map(([path, rows]) => readProduct(path, rows, cells)),
    groups,
    [],
    wooParts,
  );
};
