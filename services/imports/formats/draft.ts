import type { Site } from '@/domain/imports/site';
import type { ProductPart, UnsettledStock } from '@/domain/imports/unstated';
import type { Result } from '@/domain/shared/result';
import type { ColumnMap } from '../table/column-map';

/** What a format's reader makes of a file, before the checks that all formats share. */
export interface Draft {
  /** Catalogue JSON. */
  data: unknown;
  /** Pages and posts that catalogue JSON has no place for. */
  site?: Site;
  /** One about a single row starts "Row 12: ". */
  warnings: string[];
  /** The rows that each product came from, by its path. */
  rows?: Map<string, number[]>;
  /** What each row describes, by its number. A product's first row also describes the product. */
  rowSubjects?: Map<number, string[]>;
  /** The row of each page and category, by its type and path with a space between. */
  pageRows?: Map<string, number>;
  /** What a sheet has no column for. */
  unstated?: ProductPart[];
  /** The variants whose rows do not settle their stock, by their product's path. */
  unsettledStock?: Map<string, UnsettledStock[]>;
}

export interface ReadOptions {
  currency: string;
  map?: ColumnMap;
}

/** Gives nothing for text that is not in its format. */
export type Reader = (text: string, options: ReadOptions) => Result<Draft> | undefined;

/** Leaves blank fields out altogether, as catalogue JSON does. */
export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  const isFilled = (value: unknown): boolean =>
    value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => isFilled(value))) as Fields;
}
