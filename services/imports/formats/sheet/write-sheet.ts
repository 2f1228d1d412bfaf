import type { Catalogue, CatalogueProduct } from '@/domain/catalogue/schema';
import { valuesOf } from '@/domain/customisations/option-parts';
import { formatDecimal } from '@/domain/shared/money';
import type { Cell } from '@/infrastructure/spreadsheet';
import { cleanCell } from '../../table/read-table';
import { columnTypes, CONTINUED, headings, LIST_MARK, type RowKind } from './columns';

/** Excel holds 32,767 characters in a cell, and a piece of JSON can double when it is quoted. */
const MAX_CELL_LENGTH = 16_000;

type Item = [kind: RowKind, fields: object];

/**
 * Adds an apostrophe if a spreadsheet would run the text or take it for a number. Returns undefined if the text
 * would not be read back unchanged.
 */
function textCell(text: string): string | undefined {
  const guarded = cleanCell(`'${text}`) === text ? `'${text}` : text;
  const survives =
    text !== '' && text.length <= MAX_CELL_LENGTH && !/[\r\x1a]/.test(text) && cleanCell(guarded) === text;
  return survives ? guarded : undefined;
}

function cellOf(
  type: (typeof columnTypes)[keyof typeof columnTypes],
  value: unknown,
  currency: string,
): Cell {
  if (type === 'money')
    return typeof value === 'number' && value >= 0 ? formatDecimal(value, currency) : undefined;
  if (type === 'whole') return typeof value === 'number' ? value : undefined;
  if (type === 'flag' && value === undefined) return undefined;
  if (type === 'flag') return value ? 'yes' : 'no';
  if (type === 'text') return typeof value === 'string' ? textCell(value) : undefined;
  const items = (value ?? []) as string[];
  return items.some((item) => item.includes(LIST_MARK)) ? undefined : textCell(items.join(` ${LIST_MARK} `));
}

function jsonCell(value: unknown): string {
  const json = JSON.stringify(value);
  return cleanCell(json) === json
    ? json
    : json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function rowsOf([kind, fields]: Item, currency: string): Cell[][] {
  const rest = new Map(
    Object.entries(fields).filter(
      ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
    ),
  );
  const cells = Object.entries(columnTypes).map(([field, type]) => {
    const cell = cellOf(type, rest.get(field), currency);
    if (cell !== undefined) rest.delete(field);
    return cell;
  });
  const details = rest.size > 0 ? jsonCell(Object.fromEntries(rest)) : '';
  if (details.length <= MAX_CELL_LENGTH) return [[kind, ...cells, details]];
  const pieces = details.match(new RegExp(`[^]{1,${MAX_CELL_LENGTH}}`, 'gu')) ?? [];
  const continuationCells = (sequence: number): Cell[] =>
    Object.keys(columnTypes).map((field, column) => {
      if (field === 'name') return `${kind} ${sequence}`;
      return field === 'path' || field === 'choices' ? cells[column] : '';
    });
  return [
    [kind, ...cells, CONTINUED],
    ...pieces.map((piece, index) => ['more', ...continuationCells(index + 1), jsonCell([piece])]),
  ];
}

function itemsOf({
  options = [],
  variants = [],
  terms,
  active = true,
  ...product
}: CatalogueProduct): Item[] {
  const { path } = product;
  const { salePrice, ...otherTerms } = terms ?? {};
  return [
    [
      'product',
      { ...product, active, salePrice, terms: Object.keys(otherTerms).length > 0 ? otherTerms : undefined },
    ],
    ...options.flatMap(({ key, label, ...option }): Item[] => [
      ['option', { ...option, values: undefined, path, name: label, choices: key }],
      ...valuesOf({ key, label, ...option }).map(({ key: valueKey, label: name, ...value }): Item => [
        'value',
        { ...value, path, name, choices: `${key}=${valueKey}` },
      ]),
    ]),
    ...variants.map(({ options: chosen, ...variant }): Item => [
      'variant',
      {
        ...variant,
        path,
        choices: Object.entries(chosen)
          .map((pair) => pair.join('='))
          .join(' '),
      },
    ]),
  ];
}

/** A catalogue as the rows of a sheet, headings first. */
export function* sheetRows(
  { shop, priceLists, pages = [], categories = [], products }: Catalogue,
  currency: string,
): Generator<Cell[]> {
  yield Object.values(headings);
  for (const product of products) for (const item of itemsOf(product)) yield* rowsOf(item, currency);
  for (const category of categories) yield* rowsOf(['category', category], currency);
  for (const page of pages) yield* rowsOf(['page', page], currency);
  if (shop ?? priceLists) yield* rowsOf(['shop', { ...shop, priceLists }], currency);
}
