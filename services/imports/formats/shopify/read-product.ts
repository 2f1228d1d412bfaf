import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { slugify } from '@/domain/shared/paths';
import { isScientific, YES_OR_NO } from '../../table/cell-reader';
import { quote } from '../../validation/refuse';
import { withoutBlanks } from '../draft';
import { offerOf } from '../products/offer-of';
import { readImages } from '../products/read-images';
import { firstCell, rowWith, type Cells, type ShopifyRow } from './columns';
import { readOptions } from './read-options';
import { isVariantRow, readVariant } from './read-variant';

type Offer = Pick<CatalogueProduct, 'price' | 'options' | 'variants'>;

const PUBLISHED_BY_STATUS = { active: true, draft: false, archived: false, unlisted: false };

/** Makes one product of the rows that share a handle. */
export function readProduct(path: string, rows: ShopifyRow[], cells: Cells): CatalogueProduct | undefined {
  const main = rowWith(rows, 'title');
  const name = main?.cells.title;
  if (!main || !name) return rows[0] && cells.fault(rows[0], 'title', `No row gives ${quote(path)} a title`);
  const warnAt = (row: ShopifyRow, text: string): void => cells.warn(row, name, text);

  const variantRows = rows.some(isVariantRow) ? rows.filter(isVariantRow) : [main];
  const unpriced = variantRows.find((row) => !row.cells.price);
  if (unpriced) warnAt(unpriced, 'has no price here, so the product is imported as a draft');
  const shortened = variantRows.find((row) => isScientific(row.cells.sku ?? ''));
  if (shortened) warnAt(shortened, 'has a SKU that a spreadsheet seems to have shortened');
  const retitled = rows.find((row) => row.cells.title && row.cells.title !== name);
  if (retitled) warnAt(retitled, 'has another title here, which is not kept');

  for (const field of ['command', 'variantCommand'] as const) {
    const unwanted = rows.find((row) => /^(?:delete|ignore)$/i.test(row.cells[field] ?? ''));
    if (unwanted)
      cells.fault(unwanted, field, 'An import neither deletes nor skips anything. Remove its rows');
  }

  const active = isPublished(rows, cells) && !unpriced;
  const offer = readOffer(rows, variantRows, cells);
  if (active && offer.price === 0) warnAt(main, 'is on sale at a price of 0');

  const categories = [...new Set([firstCell(rows, 'type'), firstCell(rows, 'collection')])].filter(
    (text) => text !== undefined,
  );
  const images = readImages(imagesOf(rows, cells), (text) => warnAt(main, text));
  return withoutBlanks({
    path,
    name,
    title: firstCell(rows, 'seoTitle'),
    body: firstCell(rows, 'body'),
    metaDescription: firstCell(rows, 'seoDescription'),
    active,
    categories,
    tags: firstCell(rows, 'tags')
      ?.split(',')
      .map((tag) => tag.trim())
      .filter(slugify),
    images,
    ...offer,
  });
}

/** The gallery by position, then the variants' pictures. */
function imagesOf(rows: ShopifyRow[], cells: Cells): { url?: string; alt?: string }[] {
  const gallery = rows
    .filter((row) => row.cells.image)
    .map((row) => ({
      url: row.cells.image,
      alt: row.cells.imageAlt,
      position: cells.wholeNumber(row, 'imagePosition') ?? Number.MAX_SAFE_INTEGER,
    }))
    .sort((a, b) => a.position - b.position);
  return [...gallery, ...rows.map((row) => ({ url: row.cells.variantImage }))];
}

function isPublished(rows: ShopifyRow[], cells: Cells): boolean {
  const answers = rows.flatMap((row) => [
    cells.word(row, 'published', YES_OR_NO),
    cells.word(row, 'status', PUBLISHED_BY_STATUS),
  ]);
  return !answers.includes(false);
}

function readOffer(rows: ShopifyRow[], variantRows: ShopifyRow[], cells: Cells): Offer {
  const { options, choices } = readOptions(rows, variantRows, cells);
  return offerOf(
    options,
    variantRows.map((row, index) => readVariant(row, cells, choices[index])),
  );
}
