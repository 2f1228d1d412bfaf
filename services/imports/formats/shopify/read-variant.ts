import type { CatalogueVariant } from '@/domain/catalogue/schema';
import { YES_OR_NO } from '../../table/cell-reader';
import type { Cells, Field, ShopifyRow } from './columns';
import { readStock } from './read-stock';

const VARIANT_FIELDS: Field[] = ['option1Value', 'option2Value', 'option3Value', 'price', 'sku'];
const BACKORDER_BY_POLICY = { deny: false, continue: true, ...YES_OR_NO };
const GRAMS_BY_UNIT = { g: 1, kg: 1_000, oz: 28.349_523, lb: 453.592_37 };

/** A row with none of these fields only adds an image. */
export function isVariantRow(row: ShopifyRow): boolean {
  return VARIANT_FIELDS.some((field) => row.cells[field]);
}

/** When the row gives grams, the unit only says how Shopify displays the weight. */
function weightOf(row: ShopifyRow, cells: Cells): number | undefined {
  if (row.cells.grams || !row.cells.weight) return cells.roundedNumber(row, 'grams');
  const unit = cells.word(row, 'weightUnit', GRAMS_BY_UNIT);
  return unit && cells.scaled(row, 'weight', unit);
}

export function readVariant(
  row: ShopifyRow,
  cells: Cells,
  options: CatalogueVariant['options'] = {},
): CatalogueVariant {
  const isOnlyVariant = Object.keys(options).length === 0;
  return {
    options,
    sku: row.cells.sku?.replace(/^'/, '') || undefined,
    price: cells.price(row, 'price'),
    stock: cells.variantStock(row, options, readStock(row, cells, isOnlyVariant)),
    backorder: cells.word(row, 'policy', BACKORDER_BY_POLICY) || undefined,
    weightGrams: weightOf(row, cells),
  };
}
