import { sumOf } from '@/domain/shared/money';
import type { Stock } from '../products/variant-rows';
import type { Cells, Field, LocationColumn, ShopifyRow } from './columns';

/** The sum of one kind of column over the locations, if any of them has a number. */
function sumOver(kind: LocationColumn, row: ShopifyRow, cells: Cells): number | undefined {
  const fields = (Object.keys(row.cells) as Field[]).filter(
    (field) => field.startsWith(kind) && !/^(?:not )?stocked$/i.test(row.cells[field] ?? ''),
  );
  return fields.length > 0 ? sumOf(fields, (field) => cells.wholeNumber(row, field) ?? 0) : undefined;
}

/**
 * The number that can be sold. "On hand" also counts units that are committed to orders or set aside, so those are
 * subtracted.
 */
function countOf(row: ShopifyRow, cells: Cells, isOnlyVariant: boolean): number | undefined {
  const onHand = sumOver('onHand', row, cells);
  return (
    sumOver('available', row, cells) ??
    cells.wholeNumber(row, 'quantity') ??
    (onHand === undefined ? undefined : onHand - (sumOver('setAside', row, cells) ?? 0)) ??
    (isOnlyVariant ? cells.wholeNumber(row, 'totalQuantity') : undefined)
  );
}

export function readStock(row: ShopifyRow, cells: Cells, isOnlyVariant: boolean): Stock {
  for (const field of Object.keys(row.cells) as Field[])
    if (field.startsWith('adjustment') && cells.wholeNumber(row, field))
      cells.fault(
        row,
        field,
        'Adjusts the stock, which would happen again on every import. Give the new count instead',
      );

  if (!cells.has('tracker')) return { tracked: 'unstated', count: countOf(row, cells, isOnlyVariant) };
  // The tracker is the name of any service. Sheets filled in by hand say "no" where Shopify leaves a blank.
  if (/^(?:false|no|none|0|)$/i.test(row.cells.tracker ?? '')) return { tracked: 'no' };
  return { tracked: 'yes', count: countOf(row, cells, isOnlyVariant) };
}
