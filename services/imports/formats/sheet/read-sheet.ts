import { contentKey } from '@/domain/imports/content-key';
import { subjects } from '@/domain/imports/row-subjects';
import { slugify } from '@/domain/shared/paths';
import { ok } from '@/domain/shared/result';
import { CellReader, YES_OR_NO } from '../../table/cell-reader';
import { findHeader } from '../../table/find-header';
import { readTable, tableWarnings, type Row } from '../../table/read-table';
import { quote, refuse } from '../../validation/refuse';
import { withoutBlanks, type Reader } from '../draft';
import { readJsonText } from '../json/read-json';
import { unstatedIn } from '../products/table-draft';
import {
  columnTypes,
  CONTINUED,
  LIST_MARK,
  rowKinds,
  sheetParts,
  sheetTable,
  type Field,
  type RowKind,
} from './columns';

type Cells = CellReader<Field>;
type Fields = Record<string, unknown>;

interface Item {
  row: Row<Field>;
  kind?: RowKind;
  fields: Fields;
}

const KINDS = Object.fromEntries(rowKinds.map((kind) => [kind, kind]));

function readDetails(row: Row<Field>, text: string, cells: Cells): unknown {
  const parsed = readJsonText(text);
  return parsed.ok ? parsed.value : cells.fault(row, 'details', parsed.problem.detail);
}

function readCell(row: Row<Field>, field: keyof typeof columnTypes, cells: Cells): unknown {
  const readers = {
    text: () => row.cells[field],
    money: () => cells.price(row, field),
    whole: () => cells.wholeNumber(row, field),
    flag: () => cells.word(row, field, YES_OR_NO),
    list: () =>
      row.cells[field]
        ?.split(LIST_MARK)
        .map((item) => item.trim())
        .filter(Boolean),
  };
  return readers[columnTypes[field]]();
}

/**
 * Joins each row's Details with its `more` rows. The first release wrote `more` rows with no Name, which continue
 * the row above.
 */
function joinRows(rows: Row<Field>[], cells: Cells): { row: Row<Field>; kind?: RowKind; details: string }[] {
  const pieces = new Map<string, { sequence: number; text: string }[]>();
  const keyOf = ({ cells: { path, choices } }: Row<Field>, kind = ''): string => [kind, path, choices].join();
  const owners: { row: Row<Field>; kind?: RowKind }[] = [];
  for (const row of rows) {
    const kind = row.cells.kind
      ? cells.word(row, 'kind', KINDS)
      : cells.fault(row, 'kind', 'Needs a kind, such as product');
    const above = owners.at(-1);
    if (kind !== 'more') {
      owners.push({ row, kind });
      continue;
    }
    const [ownerKind, sequence] = row.cells.name?.split(' ') ?? [];
    const key = !ownerKind && above ? keyOf(above.row, above.kind) : keyOf(row, ownerKind);
    const text = String(readDetails(row, row.cells.details ?? '', cells) ?? '');
    pieces.set(key, [...(pieces.get(key) ?? []), { sequence: Number(sequence) || row.number, text }]);
  }
  return owners.map(({ row, kind }) => {
    const { details = '' } = row.cells;
    const more = (pieces.get(keyOf(row, kind)) ?? [])
      .sort((a, b) => a.sequence - b.sequence)
      .map(({ text }) => text);
    if (details === CONTINUED && more.length === 0)
      cells.fault(row, 'details', 'Is continued in "more" rows, which the file does not have');
    return { row, kind, details: (details === CONTINUED ? '' : details) + more.join('') };
  });
}

function readItems(rows: Row<Field>[], cells: Cells): Item[] {
  return joinRows(rows, cells).map(({ row, kind, details }) => {
    const own = (Object.keys(columnTypes) as (keyof typeof columnTypes)[]).map((field) => [
      field,
      readCell(row, field, cells),
    ]);
    const extra = details ? readDetails(row, details, cells) : {};
    if (extra !== undefined && !details.startsWith('{') && details)
      cells.fault(row, 'details', 'Must be a JSON object');
    return {
      row,
      kind,
      fields: { ...(extra as Fields), ...withoutBlanks(Object.fromEntries(own) as Fields) },
    };
  });
}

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
