import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { subjects } from '@/domain/imports/row-subjects';
import { productParts, type ProductPart } from '@/domain/imports/unstated';
import { slugify } from '@/domain/shared/paths';
import { ok, type Result } from '@/domain/shared/result';
import type { CellReader } from '../../table/cell-reader';
import { tableWarnings, type Row, type Table } from '../../table/read-table';
import { refuse } from '../../validation/refuse';
import type { Draft, Reading } from '../draft';
import { lacksCount, uncountedWarning, unsettledIn } from './variant-rows';

/** A name is enough to make a product, so a row of totals at the foot of a sheet would otherwise go on sale. */
export function isTotalsRow(name: string): boolean {
  return /^(?:(?:grand-|sub-?)?totals?|sum)$/.test(slugify(name));
}

/** The columns that state each part of a product. A part is missing here if the format has no column for it. */
export type PartColumns<Field extends string> = Partial<Record<ProductPart, Field[]>>;

export function unstatedIn<Field extends string>(
  { headings }: Table<Field>,
  parts: PartColumns<Field>,
): ProductPart[] {
  return productParts.filter((part) => !parts[part]?.some((field) => field in headings));
}

/** Hands on a table's products one at a time, and gathers what is said of the table as a whole. */
export class TableDraft<Field extends string> {
  /** Whether any row so far gave a count of stock. */
  hasCounts = false;
  private readonly uncounted = new Set<number>();

  constructor(
    private readonly table: Table<Field>,
    private readonly cells: CellReader<Field>,
    private readonly reading: Reading,
  ) {}

  /** Takes the product that has just been read from these rows, if they made one. */
  add(product: CatalogueProduct | undefined, rows: Row<Field>[]): void {
    const variantRows = this.cells.endProduct();
    if (!product || this.cells.faults.length > 0) return;
    const subjectsByRow = new Map(rows.map(({ number }): [number, string[]] => [number, []]));
    for (const each of variantRows) {
      subjectsByRow.get(each.number)?.push(subjects.variant(each.options));
      if (lacksCount(each)) this.uncounted.add(each.number);
      if (each.stock.count !== undefined) this.hasCounts = true;
    }
    this.reading.addProduct(product, { rows: [...subjectsByRow], unsettledStock: unsettledIn(variantRows) });
  }

  /** Fails if any cell was faulty. */
  finish(notes: string[], parts: PartColumns<Field>): Result<Draft> {
    const { faults, warnings } = this.cells;
    if (faults.length > 0) return refuse(faults);
    return ok({
      data: { products: [] },
      unstated: unstatedIn(this.table, parts),
      warnings: [warnings, uncountedWarning([...this.uncounted]), notes, tableWarnings(this.table)],
    });
  }
}
