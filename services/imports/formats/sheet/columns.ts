import { productParts } from '@/domain/imports/unstated';
import type { TableFormat } from '../../table/match-headings';
import type { PartColumns } from '../products/table-draft';

/**
 * Bespoke's own CSV format. The fields that people edit have columns. All other fields, and any text that a
 * spreadsheet would alter, go as JSON in Details, so an export can be imported without loss.
 */
export const headings = {
  kind: 'Row kind',
  path: 'Path',
  name: 'Name',
  choices: 'Choices',
  sku: 'SKU',
  price: 'Price',
  salePrice: 'Sale price',
  stock: 'Stock',
  backorder: 'Backorder',
  weightGrams: 'Weight (g)',
  active: 'Published',
  featured: 'Featured',
  categories: 'Categories',
  tags: 'Tags',
  summary: 'Summary',
  body: 'Body',
  details: 'Details',
};

export type Field = keyof typeof headings;

/** How each column but the first and last is written. */
export const columnTypes = {
  path: 'text',
  name: 'text',
  choices: 'text',
  sku: 'text',
  price: 'money',
  salePrice: 'money',
  stock: 'whole',
  backorder: 'flag',
  weightGrams: 'whole',
  active: 'flag',
  featured: 'flag',
  categories: 'list',
  tags: 'list',
  summary: 'text',
  body: 'text',
} as const;

export const sheetParts: PartColumns<Field> = Object.fromEntries(
  productParts.map((part) => [part, [part === 'options' ? 'choices' : part in headings ? part : 'details']]),
);

/** Written in place of Details that are too long for a cell, and continue in `more` rows. */
export const CONTINUED = 'continued';

/**
 * A `more` row repeats the Path and Choices of the row that it continues. Its Name is that row's kind and a sequence
 * number, such as "page 2".
 */
export const rowKinds = [
  'shop',
  'page',
  'category',
  'product',
  'option',
  'value',
  'variant',
  'more',
] as const;

export type RowKind = (typeof rowKinds)[number];

export const LIST_MARK = '|';

export const sheetTable: TableFormat<Field> = {
  columns: Object.fromEntries(
    Object.entries(headings).map(([field, heading]) => [field, [heading]]),
  ) as Record<Field, string[]>,
  recognises: (fields) => fields.has('kind') && fields.has('path'),
};
