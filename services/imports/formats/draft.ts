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
  /** A warning about a single row starts with "Row 12: ". */
  warnings: string[];
  /** The rows that each product came from, by its path. */
  rows?: Map<string, number[]>;
  /** The `subjects` that each row describes, by row number. A product's first row also describes the product itself. */
  rowSubjects?: Map<number, string[]>;
  /** The row of each page and category, by `contentKey`. */
  pageRows?: Map<string, number>;
  /** The parts of a product that the sheet has no column for. */
  unstated?: ProductPart[];
  /** The variants whose stock the file does not fully state, by the product's path. */
  unsettledStock?: Map<string, UnsettledStock[]>;
}

export interface ReadOptions {
  currency: string;
  map?: ColumnMap;
}

/** Returns undefined if the text is not in the reader's format. */
export type Reader = (text: string, options: ReadOptions) => Result<Draft> | undefined;

/** Removes undefined fields and empty lists, which catalogue JSON leaves out. */
export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  const isFilled = (value: unknown): boolean =>
    value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => isFilled(value))) as Fields;
}
