import type { CatalogueProduct, CatalogueVariant } from '@/domain/catalogue/schema';
import { slugify } from '@/domain/content/paths';
import { quote } from '../refuse';
import { isScientific, YES_OR_NO } from '../table/cell-reader';
import { firstCell, rowWith, type Cells, type ShopifyRow } from './columns';
import { readImages } from './read-images';
import { readOptions } from './read-options';
import { isInStock, isVariantRow, readVariant } from './read-variant';

type Warn = (warning: string) => void;
type Offer = Pick<CatalogueProduct, 'price' | 'options' | 'variants'>;

const LIVE_BY_STATUS = { active: true, draft: false, archived: false, unlisted: false };

/** Makes one product of the rows that share a handle. */
export function readProduct(
  path: string,
  rows: ShopifyRow[],
  cells: Cells,
  warn: Warn,
): CatalogueProduct | undefined {
  const main = rowWith(rows, 'title');
  const name = main?.cells.title;
  if (!main || !name) return rows[0] && cells.fault(rows[0], 'title', `No row gives ${quote(path)} a title`);
  const warnAt = (row: ShopifyRow, text: string): void => warn(`Row ${row.number}: ${quote(name)} ${text}.`);

  const variantRows = rows.some(isVariantRow) ? rows.filter(isVariantRow) : [main];
  const unpriced = variantRows.find((row) => !row.cells.price);
  if (unpriced) warnAt(unpriced, 'has no price here, so the product is imported as a draft');
  const shortened = variantRows.find((row) => isScientific(row.cells.sku ?? ''));
  if (shortened) warnAt(shortened, 'has a SKU that a spreadsheet seems to have shortened');
  const retitled = rows.find((row) => row.cells.title && row.cells.title !== name);
  if (retitled) warnAt(retitled, 'has another title here, which is not kept');

  const active = isLive(rows, cells) && !unpriced;
  const offer = readOffer(rows, variantRows, cells);
  if (active && offer.price === 0) warnAt(main, 'is on sale at a price of 0');

  const categories = [...new Set([firstCell(rows, 'type'), firstCell(rows, 'collection')])].filter(
    (text) => text !== undefined,
  );
  const images = readImages(rows, cells, warnAt);
  return withoutBlanks({
    path,
    name,
    title: firstCell(rows, 'seoTitle'),
    body: firstCell(rows, 'body'),
    metaDescription: firstCell(rows, 'seoDescription'),
    active,
    categories: categories.length > 0 ? categories : undefined,
    tags: firstCell(rows, 'tags')
      ?.split(',')
      .map((tag) => tag.trim())
      .filter(slugify),
    images: images.length > 0 ? images : undefined,
    ...offer,
  });
}

function isLive(rows: ShopifyRow[], cells: Cells): boolean {
  const answers = rows.flatMap((row) => [
    cells.word(row, 'published', YES_OR_NO),
    cells.word(row, 'status', LIVE_BY_STATUS),
  ]);
  return !answers.includes(false);
}

function readOffer(rows: ShopifyRow[], variantRows: ShopifyRow[], cells: Cells): Offer {
  const { options, choices } = readOptions(rows, variantRows, cells);
  const stocked = variantRows.map((row) => withoutBlanks(readVariant(row, cells)));
  const lowest = stocked.reduce((least, { price = Infinity }) => Math.min(least, price), Infinity);
  const price = lowest === Infinity ? 0 : lowest;
  if (options.length === 0) return { ...stocked[0], price };

  const variants: CatalogueVariant[] = stocked.map((variant, index) => ({
    ...variant,
    options: choices[index] ?? {},
  }));
  const preselected = variants.find(isInStock) ?? variants[0];
  return {
    price,
    options: options.map((option) => ({ ...option, default: preselected?.options[option.key] })),
    variants,
  };
}

/** Leaves blank fields out altogether, as catalogue JSON does. */
function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}
