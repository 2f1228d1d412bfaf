import type { CatalogueProduct, CatalogueVariant } from '@/domain/catalogue/schema';
import { slugify } from '@/domain/shared/paths';
import { htmlToText } from '../../../content/html/html-to-text';
import { keyword, YES_OR_NO } from '../../table/cell-reader';
import { withoutBlanks } from '../draft';
import { choicesOf, combinationOf, offerOf } from '../products/offer-of';
import { readOneSale } from '../products/one-sale';
import { splitDescriptions, shortSlug } from '../products/product-parts';
import { readImages } from '../products/read-images';
import { SOLD_OUT, type Stock } from '../products/variant-rows';
import { readPairs, type Cells, type MagentoRow, type Pairs } from './columns';
import { readCustomOptions } from './read-custom-options';

/** The file does not say its unit. Magento's own default is pounds. */
const GRAMS_IN_A_POUND = 453.592_37;

const SUPPORTED_TYPES = ['simple', 'virtual', 'downloadable', 'configurable'];

/** A simple product that is one variation of a configurable one. */
export interface Child {
  row: MagentoRow;
  attributes: Pairs;
}

function isOnline(row: MagentoRow, cells: Cells): boolean {
  return cells.word(row, 'online', { ...YES_OR_NO, 2: false }) ?? true;
}

function readStock(row: MagentoRow, cells: Cells): Stock {
  const tracked = cells.word(row, 'trackedByDefault', YES_OR_NO) || cells.word(row, 'tracked', YES_OR_NO);
  if (tracked === false) return { tracked: 'no' };
  if (cells.word(row, 'inStock', YES_OR_NO) === false) return SOLD_OUT;
  return {
    tracked: tracked || cells.has('stock') ? 'yes' : 'unstated',
    count: cells.wholeNumber(row, 'stock'),
  };
}

/** A variation that is offline is sold out. */
function readVariant(row: MagentoRow, cells: Cells, options?: CatalogueVariant['options']): CatalogueVariant {
  const isOffline = options !== undefined && !isOnline(row, cells);
  const soldOut = isOffline || cells.word(row, 'inStock', YES_OR_NO) === false;
  return {
    options: options ?? {},
    sku: row.cells.sku,
    price: cells.price(row, 'price'),
    salePrice: cells.price(row, 'salePrice'),
    stock: cells.variantStock(row, options ?? {}, isOffline ? SOLD_OUT : readStock(row, cells)),
    backorder: (!soldOut && cells.word(row, 'backorder', { ...YES_OR_NO, 2: true })) || undefined,
    weightGrams: cells.scaled(row, 'weight', GRAMS_IN_A_POUND),
  };
}

function attributeCodes(children: Child[]): string[] {
  return Object.keys(children[0]?.attributes ?? {}).filter((code) => code !== 'sku' && code !== 'default');
}

/** Leaves out each child that has the same attributes as an earlier one. */
function withoutDuplicates(children: Child[]): Child[] {
  const codes = attributeCodes(children);
  const combinations = children.map(({ attributes }) => codes.map((code) => attributes[code]).join('\n'));
  return children.filter((_, index) => combinations.indexOf(combinations[index] ?? '') === index);
}

function readChildren(row: MagentoRow, children: Child[], cells: Cells): ReturnType<typeof offerOf> {
  const [labels = {}] = readPairs(row.cells.variationLabels);
  const codes = attributeCodes(children);
  const axes = choicesOf(
    codes.map((code) => [
      labels[code] ?? code.charAt(0).toUpperCase() + code.slice(1),
      children.map(({ attributes }) => attributes[code] ?? ''),
    ]),
  );
  const variants = children.map((child) =>
    readVariant(
      child.row,
      cells,
      combinationOf(
        axes,
        codes.map((code) => child.attributes[code]),
      ),
    ),
  );
  return offerOf(axes, variants);
}

/** Every path starts at the store's root category, which shoppers never see. */
function categoriesOf(cell = ''): string[] {
  return cell
    .split(/,(?! )/)
    .map((path) => path.split(/(?<!\\)\//).map((name) => htmlToText(name.replaceAll('\\/', '/'))))
    .map((names) =>
      names.slice(names.length > 1 || /^default category$/i.test(names[0] ?? '') ? 1 : 0).join(' > '),
    )
    .filter(slugify);
}

function readTaxClass(name: string): string | undefined {
  if (/^(taxable goods)?$/i.test(name)) return undefined;
  if (/^(none|0)$/i.test(name)) return 'zero-rate';
  return shortSlug(name) || undefined;
}

export function readProduct(
  path: string,
  row: MagentoRow,
  children: Child[],
  cells: Cells,
  currency: string,
): CatalogueProduct {
  const {
    sku,
    type: written = 'simple',
    taxClass = '',
    urlKey,
    image,
    imageAlt,
    moreImages = '',
  } = row.cells;
  const name = htmlToText(row.cells.name ?? '') || sku || path;
  const warn = (text: string): void => cells.warn(row, name, text);
  const type = keyword(written);
  const priced = children.length > 0 ? children.map((child) => child.row) : [row];
  const sale = readOneSale(priced, cells, (at, text) => cells.warn(at, name, text));
  const distinct = withoutDuplicates(children).map((child) => ({ ...child, row: sale.limit(child.row) }));
  const {
    salePrice,
    options = [],
    ...offer
  } = children.length > 0 ? readChildren(row, distinct, cells) : offerOf([], [readVariant(row, cells)]);

  const draftReason = [
    !SUPPORTED_TYPES.includes(type) && `is of the type "${type}", which has no equivalent here`,
    type === 'configurable' &&
      children.length < Math.max(1, readPairs(row.cells.variations).length) &&
      'has variations that are not in the file',
    distinct.length < children.length && 'has variations that cannot be told apart',
    priced.some((each) => !cells.price(each, 'price') || cells.price(each, 'salePrice') === 0) &&
      'has no price',
    /^not visible/i.test(row.cells.visibility ?? '') && 'was not shown by itself',
  ].find(Boolean);
  if (draftReason) warn(`${draftReason}, so it is imported as a draft`);
  if (type === 'downloadable')
    warn('came with files, which are not imported. To send them by themselves, make it a download');

  const pictures = [
    { url: image, alt: imageAlt },
    ...moreImages.split(',').map((each) => ({ url: each.trim() })),
    ...priced.map((each) => ({ url: each.cells.image })),
  ];
  return withoutBlanks({
    path,
    name,
    legacyId: sku,
    title: row.cells.title,
    metaKeywords: row.cells.metaKeywords,
    metaDescription: row.cells.metaDescription,
    ...splitDescriptions(row.cells.summary, row.cells.body),
    active: isOnline(row, cells) && !draftReason,
    categories: categoriesOf(row.cells.categories),
    images: readImages(
      pictures.filter(({ url }) => url !== 'no_selection'),
      warn,
    ),
    formerUrls: urlKey ? [`/${urlKey}.html`] : [],
    ...offer,
    sku,
    terms: withoutBlanks({ ...sale.dates, salePrice, taxClass: readTaxClass(taxClass) }),
    options: [...options, ...readCustomOptions(row, cells, currency, warn)],
  });
}
