import type { CellReader } from '../../table/cell-reader';
import type { TableFormat } from '../../table/match-headings';
import type { Row } from '../../table/read-table';
import type { PartColumns } from '../products/table-draft';
import translations from './headings.json' with { type: 'json' };

const english = {
  id: ['ID'],
  type: ['Type'],
  sku: ['SKU'],
  name: ['Name'],
  published: ['Published'],
  featured: ['Is featured?'],
  visibility: ['Visibility in catalog', 'Visibility in catalogue'],
  summary: ['Short description'],
  body: ['Description'],
  saleFrom: ['Date sale price starts'],
  saleUntil: ['Date sale price ends'],
  taxStatus: ['Tax status'],
  taxClass: ['Tax class'],
  inStock: ['In stock?'],
  stock: ['Stock'],
  backorder: ['Backorders allowed?'],
  salePrice: ['Sale price'],
  price: ['Regular price'],
  categories: ['Categories'],
  tags: ['Tags'],
  images: ['Images'],
  parent: ['Parent'],
  weight: ['Weight (%s)'],
  attributeName: ['Attribute %d name'],
  attributeValues: ['Attribute %d value(s)'],
  attributeDefault: ['Attribute %d default'],
};

/** A weight's heading names its unit, which may be translated too. */
export const weightColumns = {
  kilograms: { grams: 1_000, units: ['kg', 'кг', '公斤', 'کیلوگرم'] },
  grams: { grams: 1, units: ['g', 'gram', 'گرم'] },
  pounds: { grams: 453.592_37, units: ['lbs', 'funty', 'am. pund', 'پوند'] },
  ounces: { grams: 28.349_523, units: ['oz', 'uncje', 'am. uns'] },
};

export const ATTRIBUTE_NUMBERS = Array.from({ length: 20 }, (_, index) => index + 1);

type Numbered = 'attributeName' | 'attributeValues' | 'attributeDefault';

export type Field =
  Exclude<keyof typeof english, Numbered | 'weight'> | keyof typeof weightColumns | `${Numbered}${number}`;
export type WooRow = Row<Field>;
export type Cells = CellReader<Field>;

export const wooParts: PartColumns<Field> = {
  summary: ['summary'],
  body: ['body'],
  metaRobots: ['visibility'],
  legacyId: ['id'],
  featured: ['featured'],
  categories: ['categories'],
  images: ['images'],
  sku: ['sku'],
  stock: ['stock', 'inStock'],
  backorder: ['backorder'],
  weightGrams: ['kilograms', 'grams', 'pounds', 'ounces'],
  taxClass: ['taxClass', 'taxStatus'],
  salePrice: ['salePrice'],
  saleFrom: ['saleFrom'],
  saleUntil: ['saleUntil'],
  options: ['attributeName1'],
  active: ['published'],
};

/** The headings that people use in sheets of their own. */
const aliases = {
  name: ['Product', 'Product name', 'Item', 'Item name', 'Title', 'Titel', 'Titre', 'Produkt', 'Produktname'],
  price: [
    'Price',
    'Unit price',
    'Selling price',
    'Retail price',
    'Preis',
    'Prix',
    'Prezzo',
    'Precio',
    'Prijs',
    'Pris',
    'Цена',
  ],
  stock: [
    'Quantity',
    'Qty',
    'Inventory',
    'Stock quantity',
    'Stock qty',
    'Stock level',
    'Stock count',
    'Quantity in stock',
    'On hand',
    'Lagerbestand',
    'Menge',
    'Quantité',
    'Quantità',
    'Cantidad',
    'Aantal',
  ],
  published: ['Visible', 'Active'],
  categories: ['Category'],
};

/** A site's export has English headings wherever its translation had a gap. */
function formatIn(language: Partial<typeof english>): TableFormat<Field> {
  const entries = Object.entries(english).flatMap(([field, own]): [string, string[]][] => {
    const headings = [...own, ...(language[field as keyof typeof english] ?? [])];
    if (field === 'weight')
      return Object.entries(weightColumns).map(([name, { units }]) => [
        name,
        units.flatMap((unit) => headings.map((each) => each.replace('%s', unit))),
      ]);
    if (field.startsWith('attribute'))
      return ATTRIBUTE_NUMBERS.map((number) => [
        field + number,
        headings.map((each) => each.replace('%d', String(number))),
      ]);
    return [[field, headings]];
  });
  return {
    columns: Object.fromEntries(entries) as Record<Field, string[]>,
    aliases,
    isTranslated: true,
    recognises: (fields) => fields.has('name') && fields.has('price'),
  };
}

/** English first. */
export const wooTables: TableFormat<Field>[] = [{}, ...Object.values(translations)].map(formatIn);

/** Splits a comma-separated cell. A comma inside an item is escaped with a backslash. */
export function listIn(cell = ''): string[] {
  return cell
    .split(/(?<!\\),/)
    .map((item) => item.replaceAll('\\,', ',').trim())
    .filter(Boolean);
}
