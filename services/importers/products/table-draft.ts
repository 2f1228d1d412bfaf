import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { slugify } from '@/domain/content/paths';
import { ok, type Result } from '@/domain/result';
import type { Draft } from '../draft';
import { refuse } from '../refuse';
import type { CellReader } from '../table/cell-reader';
import { tableWarnings, type Row, type Table } from '../table/read-table';

/** A name alone makes a product, so a sum under the sheet would go on sale. */
export function isTotalsRow(name: string): boolean {
  return /^(?:(?:grand-|sub-?)?totals?|sum)$/.test(slugify(name));
}

/** What a table of products came to, unless any cell was at fault. `groups` are each product's rows, by its path. */
export function tableDraft<Field extends string>(
  table: Table<Field>,
  cells: CellReader<Field>,
  products: CatalogueProduct[],
  groups: Map<string, Row<Field>[]>,
  notes: string[] = [],
): Result<Draft> {
  const { faults, warnings } = cells;
  if (faults.length > 0) return refuse(faults);
  const rows = new Map([...groups].map(([path, group]) => [path, group.map(({ number }) => number)]));
  return ok({ data: { products }, rows, warnings: [...warnings, ...notes, ...tableWarnings(table)] });
}
