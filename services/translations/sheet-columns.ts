import type { TableFormat } from '../imports/table/match-headings';

/** The columns of a file of translations, in order. The first heading of each is the one that is written. */
export const headings = {
  item: ['Item'],
  name: ['Name'],
  field: ['Field'],
  language: ['Language'],
  source: ['Source', 'Source text'],
  text: ['Translation', 'Target'],
  state: ['State', 'Status'],
} as const;

export type Column = keyof typeof headings;

export const translationSheet: TableFormat<Column> = {
  columns: headings,
  recognises: (fields) =>
    (['item', 'field', 'language', 'text'] as const).every((field) => fields.has(field)),
};

/** Excel cuts a cell at 32,767 characters, without a warning. */
export const MAX_CELL_LENGTH = 32_000;
