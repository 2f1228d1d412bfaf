import type { Site } from '@/domain/imports/site';
import type { ProductPart, UnsettledStock } from '@/domain/imports/unstated';
import type { Result } from '@/domain/shared/result';
import type { Scratch } from '../scratch/scratch';
import type { List } from '../scratch/stored-list';
import type { Steps } from '../steps';
import type { ColumnMap } from '../table/column-map';
import type { Text } from '../text/decode-text';

/** What a sheet says of a product that catalogue JSON has no place for. */
export interface ProductSource {
  /** The rows that it came from, each with the `subjects` that it describes. The first also describes the product itself. */
  rows?: [number: number, subjects: string[]][];
  /** The variants whose stock the file does not fully state. */
  unsettledStock?: UnsettledStock[];
}

/** What a format's reader makes of a file, besides its products, before the checks that all formats share. */
export interface Draft {
  /** Catalogue JSON, with an empty list of products. */
  data: unknown;
  /** Pages and posts that catalogue JSON has no place for. */
  site?: Site;
  /** In one list or several. A warning about a single row starts with "Row 12: ". */
  warnings: List<string>[];
  /** The row of each page and category, by `contentKey`. */
  pageRows?: Map<string, number>;
  /** The parts of a product that the sheet has no column for. */
  unstated?: ProductPart[];
}

export interface ReadOptions {
  currency: string;
  map?: ColumnMap;
}

export interface Reading extends ReadOptions {
  scratch: Scratch;
  /** Takes each product, as catalogue JSON, so that the reader need not keep it. */
  addProduct(data: unknown, source?: ProductSource): void;
}

/** Returns undefined if the text is not in the reader's format. */
export type Reader = (text: Text, reading: Reading) => Steps<Result<Draft> | undefined>;

/** Removes undefined fields and empty lists, which catalogue JSON leaves out. */
export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  const isFilled = (value: unknown): boolean =>
    value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => isFilled(value))) as Fields;
}
