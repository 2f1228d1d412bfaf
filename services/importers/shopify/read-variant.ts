import type { CatalogueVariant } from '@/domain/catalogue/schema';
import { YES_OR_NO } from '../table/cell-reader';
import type { Cells, Field, ShopifyRow } from './columns';

type Stocked = Omit<CatalogueVariant, 'options'>;

const VARIANT_FIELDS: Field[] = ['option1Value', 'option2Value', 'option3Value', 'price', 'sku'];
const BACKORDER_BY_POLICY = { deny: false, continue: true, ...YES_OR_NO };

/** The other rows only add an image. */
export function isVariantRow(row: ShopifyRow): boolean {
  return VARIANT_FIELDS.some((field) => row.cells[field]);
}

export function readVariant(row: ShopifyRow, cells: Cells): Stocked {
  return {
    sku: row.cells.sku?.replace(/^'/, '') || undefined,
    price: cells.price(row, 'price'),
    stock: isTracked(row) ? (cells.wholeNumber(row, 'quantity') ?? 0) : undefined,
    backorder: cells.word(row, 'policy', BACKORDER_BY_POLICY) || undefined,
    weightGrams: cells.roundedNumber(row, 'grams'),
  };
}

/** The tracker is the name of any service. Sheets filled in by hand say "no" where Shopify leaves a blank. */
function isTracked({ cells: { tracker } }: ShopifyRow): boolean {
  return tracker !== undefined && !/^(?:false|no|none|0)$/i.test(tracker);
}
