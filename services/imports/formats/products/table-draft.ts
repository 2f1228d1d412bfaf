import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { subjects } from '@/domain/imports/row-subjects';
import { productParts, type ProductPart } from '@/domain/imports/unstated';
import { slugify } from '@/domain/shared/paths';
import { ok, type Result } from '@/domain/shared/result';
import type { CellReader } from '../../table/cell-reader';
import { tableWarnings, type Row, type Table } from '../../table/read-table';
import { refuse } from '../../validation/refuse';
import type { Draft } from '../draft';
import { uncountedWarning, unsettledIn, type VariantRow } from './variant-rows';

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

/**
 * Builds the draft for a table of products, or fails if any cell was faulty. `groups` has each product's rows, by
 * its path.
 */
export function tableDraft<Field extends string>(
  table: Table<Field>,
  cells: CellReader<Field>,
  products: CatalogueProduct[],
  groups: Map<string, Row<Field>[]>,
  notes: string[],
  parts: PartColumns<Field>,
): Result<Draft> {
  const { faults, warnings } = cells;
  if (faults.length > 0) return refuse(faults);
  const rows = new Map([...groups].map(([path, group]) => [path, group.map(({ number }) => number)]));
  const variantsByRow = new Map<number, VariantRow[]>();
  for (const each of cells.variantRows)
    variantsByRow.set(each.number, [...(variantsByRow.get(each.number) ?? []), each]);
  return ok({
    data: { products },
    rows,
    rowSubjects: new Map(
      [...variantsByRow].map(([number, each]) => [
        number,
        each.map(({ options }) => subjects.variant(options)),
      ]),
    ),
    unsettledStock: new Map(
      [...rows].map(([path, numbers]) => [
        path,
        unsettledIn(numbers.flatMap((number) => variantsByRow.get(number) ?? [])),
      ]),
    ),
    unstated: unstatedIn(table, parts),
    warnings: [...warnings, ...uncountedWarning(cells.variantRows), ...notes, ...tableWarnings(table)],
  });
}
