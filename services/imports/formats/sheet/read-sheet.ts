import { contentKey } from '@/domain/imports/content-key';
import { subjects } from '@/domain/imports/row-subjects';
import { slugify } from '@/domain/shared/paths';
import { ok } from '@/domain/shared/result';
import { CellReader } from '../../table/cell-reader';
import { findHeader } from '../../table/find-header';
import { readTable, tableWarnings } from '../../table/read-table';
import { quote, refuse } from '../../validation/refuse';
import { withoutBlanks, type Reader } from '../draft';
import { unstatedIn } from '../products/table-draft';
import { sheetParts, sheetTable, type Field, type RowKind } from './columns';
import { readItems, type Cells, type Fields, type Item } from './read-items';

function append(owner: Fields, list: string, item: Fields): void {
  if (Array.isArray(owner[list])) owner[list].push(item);
  else owner[list] = [item];
}

/** Splits a Choices cell such as "size=s colour=red" into pairs of key and value. */
function pairsIn(choices: unknown): string[][] {
  return String(choices)
    .split(/\s+/)
    .filter(Boolean)
    .map((pair) => pair.split('='));
}

function pathIn({ path, name }: Fields): string {
  return String(path ?? slugify(String(name)));
}

/** The parts of a product that a row describes. */
function subjectsOf({ kind, fields: { choices = '' } }: Item): string[] {
  const pairs = pairsIn(choices);
  const [[optionKey = '', key = ''] = []] = pairs;
  if (kind === 'variant') return [subjects.variant(Object.fromEntries(pairs))];
  if (kind === 'option') return [subjects.option(optionKey)];
  return kind === 'value' ? [subjects.value(optionKey, key)] : [subjects.price];
}

/**
 * Adds an option, value or variant to its product. The caller adds all options first, so the rows can be in any
 * order.
 */
function attach(
  { row, kind, fields: { path: _path, name: label, choices = '', ...rest } }: Item,
  product: Fields,
  cells: Cells,
): void {
  const pairs = pairsIn(choices);
  if (kind === 'variant') return append(product, 'variants', { ...rest, options: Object.fromEntries(pairs) });
  if (kind === 'option') return append(product, 'options', { ...rest, key: choices, label });
  const [[optionKey = '', key] = []] = pairs;
  const option = [product.options].flat().find((each) => (each as Fields | undefined)?.key === optionKey);
  if (option) append(option as Fields, 'values', { ...rest, key, label });
  else cells.fault(row, 'choices', `No row gives this product the option ${quote(optionKey)}`);
}

/** Reads what `bespoke export --format csv` writes. */
export const readSheet: Reader = (text, { currency, map }) => {
  const header = findHeader(text, sheetTable, map);
  if (!header) return undefined;
  const table = readTable(text, header);
  if (!table.ok) return table;
  const cells = new CellReader<Field>(table.value, ['price', 'salePrice'], currency);
  const items = readItems(table.value.rows, cells);
  const ofKind = (kind: RowKind): Item[] => items.filter((item) => item.kind === kind);
  const fieldsOf = (kind: RowKind): Fields[] => ofKind(kind).map(({ fields }) => fields);

  const rows = new Map<string, number[]>();
  const byPath = new Map<string, Fields>();
  const products = ofKind('product').map(({ row, fields: { salePrice, terms, ...fields } }) => {
    // An empty cell clears the tags or the sale price. Leaving them out of catalogue JSON would keep the current ones.
    const product: Fields = {
      ...('tags' in table.value.headings && { tags: [] }),
      ...fields,
      terms: withoutBlanks({ ...(terms as Fields), salePrice }),
    };
    const path = pathIn(fields);
    byPath.set(path, product);
    rows.set(path, [row.number]);
    return product;
  });
  for (const item of [...ofKind('option'), ...ofKind('value'), ...ofKind('variant')]) {
    const path = String(item.fields.path ?? '');
    const product = byPath.get(path);
    if (product) attach(item, product, cells);
    else cells.fault(item.row, 'path', `No product has the path ${quote(path)}`);
    rows.get(path)?.push(item.row.number);
  }

  if (cells.faults.length > 0) return refuse(cells.faults);
  const data = withoutBlanks({
    shop: fieldsOf('shop')[0],
    pages: fieldsOf('page'),
    categories: fieldsOf('category'),
  });
  // A sheet that has been filtered down to its products says nothing of their options.
  const isFiltered = items.every(({ kind }) => kind === 'product');
  const unstated = unstatedIn(table.value, { ...sheetParts, ...(isFiltered && { options: [] }) });
  const rowSubjects = new Map(items.map((item) => [item.row.number, subjectsOf(item)]));
  const pageRows = new Map(
    [...ofKind('page'), ...ofKind('category')].map(({ kind, row, fields }) => [
      contentKey(String(kind), pathIn(fields)),
      row.number,
    ]),
  );
  return ok({
    data: { ...data, products },
    rows,
    rowSubjects,
    pageRows,
    unstated,
    warnings: tableWarnings(table.value),
  });
};
