import escapeHtml from 'escape-html';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { slugify } from '@/domain/shared/paths';
import { addParagraphs } from '../../../content/html/add-paragraphs';
import { htmlToText } from '../../../content/html/html-to-text';
import { isScientific, keyword, YES_OR_NO } from '../../table/cell-reader';
import { withoutBlanks } from '../draft';
import { offerOf } from '../products/offer-of';
import { readOneSale } from '../products/one-sale';
import { splitDescriptions, shortSlug } from '../products/product-parts';
import { readImages } from '../products/read-images';
import { listIn, type Cells, type WooRow } from './columns';
import { attributesOf, isPublished, readVariant, readVariations, weightOf } from './read-variations';

const SUPPORTED_TYPES = ['simple', 'variable', 'virtual', 'downloadable'];

/** WooCommerce writes a line break as \n, and those two characters as \\n. */
function withLineBreaks(text = ''): string {
  return text.replace(/\\\\n|\\n/g, (found) => (found === '\\n' ? '\n' : '\\n'));
}

/** A simple product's attributes are not choices, so they are added to its description. */
function detailsOf(row: WooRow): string {
  const items = attributesOf(row).flatMap(({ name, values }) =>
    values.length > 0 ? `<li>${escapeHtml(`${name}: ${values.join(', ')}`)}</li>` : [],
  );
  return items.length > 0 ? `<ul>${items.join('')}</ul>` : '';
}

function taxClassOf({ cells: { taxStatus, taxClass = '' } }: WooRow): string | undefined {
  const untaxed = taxStatus?.toLowerCase() === 'none' || taxStatus?.toLowerCase() === 'shipping';
  return untaxed ? 'zero-rate' : shortSlug(taxClass) || undefined;
}

/**
 * Makes one product from a row and its variations. A product that cannot be sold here in the same way becomes a
 * draft.
 */
export function readProduct(
  path: string,
  [row, ...variations]: [WooRow, ...WooRow[]],
  cells: Cells,
): CatalogueProduct {
  const name = htmlToText(row.cells.name ?? '') || row.cells.sku || path;
  const warnAt = (at: WooRow, text: string): void => cells.warn(at, name, text);
  const warn = (text: string): void => warnAt(row, text);
  const types = listIn(row.cells.type).map(keyword);
  const priced = variations.length > 0 ? variations : [row];
  const sale = readOneSale(priced, cells, warnAt);

  const {
    axes = [],
    otherChoices = [],
    duplicate,
    variants = [readVariant(row, cells)],
  } = variations.length > 0 ? readVariations(row, variations.map(sale.limit), cells, warnAt) : {};
  const { salePrice, options = [], ...offer } = offerOf(axes, variants);
  const unsupportedType = types.find((type) => !SUPPORTED_TYPES.includes(type));
  const unpriced = priced.find((each) => !cells.price(each, 'price') || cells.price(each, 'salePrice') === 0);
  if (unsupportedType === 'variation')
    warn('is a variation whose parent is not in the file, so it is imported as a draft of its own');
  else if (unsupportedType)
    warn(`is of the type "${unsupportedType}", which has no equivalent here, so it is imported as a draft`);
  else if (duplicate)
    warnAt(
      duplicate,
      'has a variation here that cannot be told apart from another, so the product is imported as a draft',
    );
  else if (unpriced) warnAt(unpriced, 'has no price here, so the product is imported as a draft');
  else if (!row.cells.name) warn('has no name, so it is imported as a draft');
  if (types.includes('downloadable'))
    warn('came with files, which are not imported. To send them by themselves, make it a download');
  const shortened = [row, ...variations].find((each) => isScientific(each.cells.sku ?? ''));
  if (shortened) warnAt(shortened, 'has a SKU that a spreadsheet seems to have shortened');
  const hidden = row.cells.visibility?.toLowerCase() === 'hidden';
  if (hidden) warn('was hidden from the catalogue. Here it is listed, unless you unpublish it');

  const body = addParagraphs(withLineBreaks(row.cells.body)) + (variations.length > 0 ? '' : detailsOf(row));
  return withoutBlanks({
    path,
    name,
    legacyId: row.cells.id,
    ...splitDescriptions(withLineBreaks(row.cells.summary), body),
    metaRobots: hidden ? 'noindex' : undefined,
    active: isPublished(row, cells) && !unsupportedType && !duplicate && !unpriced && Boolean(row.cells.name),
    featured: cells.word(row, 'featured', YES_OR_NO) || undefined,
    categories: listIn(row.cells.categories)
      .map((each) => each.split('>').map(htmlToText).join(' > '))
      .filter(slugify),
    tags: listIn(row.cells.tags).map(htmlToText).filter(slugify),
    images: readImages(
      [row, ...variations].flatMap((each) => listIn(each.cells.images).map((url) => ({ url }))),
      warn,
    ),
    formerUrls: slugify(name) === path ? [`/product/${path}`] : [],
    ...offer,
    sku: row.cells.sku ?? offer.sku,
    weightGrams: weightOf(row, cells) ?? offer.weightGrams,
    terms: withoutBlanks({ ...sale.dates, salePrice, taxClass: taxClassOf(row) }),
    options: [...options, ...otherChoices.map(withoutBlanks)],
  });
}
