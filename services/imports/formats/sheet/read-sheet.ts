import { contentKey } from '@/domain/imports/content-key';
import { subjects } from '@/domain/imports/row-subjects';
import { slugify } from '@/domain/shared/paths';
import { ok } from '@/domain/shared/result';
import { addTo, StoredList } from '../../scratch/stored-list';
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
  { number, kind, fields: { path: _path, name: label, choices = '', ...rest } }: Item,
  product: Fields,
  cells: Cells,
): void {
  const pairs = pairsIn(choices);
  if (kind === 'variant') return append(product, 'variants', { ...rest, options: Object.fromEntries(pairs) });
  if (kind === 'option') return append(product, 'options', { ...rest, key: choices, label });
  const [[optionKey = '', key] = []] = pairs;
  const option = [product.options].flat().find((each) => (each as Fields | undefined)?.key === optionKey);
  if (option) append(option as Fields, 'values', { ...rest, key, label });
  else cells.fault({ number }, 'choices', `No row gives this product the option ${quote(optionKey)}`);
}

/** In the order in which they are attached. */
const PART_KINDS: (RowKind | undefined)[] = ['option', 'value', 'variant'];

function readProduct({ fields: { salePrice, terms, ...fields } }: Item, parts: Item[], cells: Cells): Fields {
  // An empty cell clears the tags or the sale price. Leaving them out of catalogue JSON would keep the current ones.
  const product: Fields = {
    ...(cells.has('tags') && { tags: [] }),
    ...fields,
    terms: withoutBlanks({ ...(terms as Fields), salePrice }),
  };
  for (const part of parts) attach(part, product, cells);
  return product;
}

/** Reads what `bespoke export --format csv` writes. */
export const readSheet: Reader = function* (text, { currency, map, scratch, addProduct }) {
  const header = findHeader(text.start, sheetTable, map);
  if (!header) return undefined;
  const table = yield* readTable(text, header, scratch);
  if (!table.ok) return table;

  const cells = new CellReader<Field>(table.value, currency, scratch);
  const products = new StoredList<Item>(scratch);
  const parts = new StoredList<Item>(scratch);
  const partsByPath = new Map<string, number[]>();
  const others: Item[] = [];
  yield* readItems(table.value, cells, scratch, (item) => {
    const path = String(item.fields.path ?? '');
    if (item.kind === 'product') products.add(item);
    else if (PART_KINDS.includes(item.kind)) addTo(partsByPath, path, parts.add(item));
    else if (item.kind) others.push(item);
  });

  for (const item of products) {
    const path = pathIn(item.fields);
    const own = (partsByPath.get(path) ?? [])
      .map((index) => parts.get(index))
      .sort((a, b) => PART_KINDS.indexOf(a.kind) - PART_KINDS.indexOf(b.kind));
    partsByPath.delete(path);
    addProduct(readProduct(item, own, cells), {
      rows: [item, ...own].map((each) => [each.number, subjectsOf(each)]),
    });
    cells.endProduct();
    yield;
  }
  for (const [path, indexes] of partsByPath) {
    for (const index of indexes)
      cells.fault(parts.get(index), 'path', `No product has the path ${quote(path)}`);
    cells.endProduct();
    yield;
  }
  if (cells.faults.length > 0) return refuse(cells.faults);

  const ofKind = (kind: RowKind): Item[] => others.filter((item) => item.kind === kind);
  const fieldsOf = (kind: RowKind): Fields[] => ofKind(kind).map(({ fields }) => fields);
  const [shopRow] = fieldsOf('shop');
  const { priceLists, ...shop } = shopRow ?? {};
  const data = withoutBlanks({
    shop: shopRow && shop,
    priceLists,
    pages: fieldsOf('page'),
    categories: fieldsOf('category'),
  });
  // A sheet that has been filtered down to its products says nothing of their options.
  const isFiltered = parts.length + others.length === 0;
  // A row whose Details have no hand-set prices keeps those that it has, since the sheet may be older than they are.
  const unstated = unstatedIn(table.value, { ...sheetParts, prices: [], ...(isFiltered && { options: [] }) });
  const pageRows = new Map(
    [...ofKind('page'), ...ofKind('category')].map(({ kind, number, fields }) => [
      contentKey(String(kind), pathIn(fields)),
      number,
    ]),
  );
  return ok({ data: { ...data, products: [] }, pageRows, unstated, warnings: [tableWarnings(table.value)] });
};
