import type { CellReader } from '../../table/cell-reader';
import type { TableFormat } from '../../table/match-headings';
import type { Row } from '../../table/read-table';
import type { PartColumns } from '../products/table-draft';

/** The older heading first, then the newer. */
const columns = {
  handle: ['Handle', 'URL handle'],
  title: ['Title'],
  body: ['Body (HTML)', 'Description'],
  type: ['Type', 'Custom Product Type'],
  tags: ['Tags'],
  collection: ['Collection'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  option1Name: ['Option1 Name'],
  option1Value: ['Option1 Value'],
  option2Name: ['Option2 Name'],
  option2Value: ['Option2 Value'],
  option3Name: ['Option3 Name'],
  option3Value: ['Option3 Value'],
  sku: ['Variant SKU', 'SKU'],
  price: ['Variant Price', 'Price'],
  grams: ['Variant Grams', 'Weight value (grams)'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  quantity: ['Variant Inventory Qty', 'Inventory quantity'],
  policy: ['Variant Inventory Policy', 'Continue selling when out of stock'],
  image: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAlt: ['Image Alt Text'],
  variantImage: ['Variant Image', 'Variant image URL'],
  seoTitle: ['SEO Title'],
  seoDescription: ['SEO Description'],
  weightUnit: ['Variant Weight Unit', 'Weight unit for display'],
  // Only the Matrixify app exports these.
  weight: ['Variant Weight'],
  totalQuantity: ['Total Inventory Qty'],
  command: ['Command'],
  variantCommand: ['Variant Command'],
};

/** Matrixify writes each of these once for every location, as in "Inventory Available: Workshop". */
const locationColumns = {
  available: /^\s*inventory\s+available\s*:/i,
  onHand: /^\s*inventory\s+on\s+hand\s*:/i,
  setAside: /^\s*inventory\s+(?:committed|reserved|damaged|safety\s+stock|quality\s+control)\s*:/i,
  adjustment: /^\s*(?:variant\s+)?inventory\b[^:]*\badjust\b/i,
};

export type LocationColumn = keyof typeof locationColumns;
export type Field = keyof typeof columns | `${LocationColumn}${number}`;
export type ShopifyRow = Row<Field>;
export type Cells = CellReader<Field>;

export const optionColumns = [
  { name: 'option1Name', value: 'option1Value' },
  { name: 'option2Name', value: 'option2Value' },
  { name: 'option3Name', value: 'option3Value' },
] as const;

export const shopifyParts: PartColumns<Field> = {
  title: ['seoTitle'],
  body: ['body'],
  metaDescription: ['seoDescription'],
  categories: ['type', 'collection'],
  images: ['image', 'variantImage'],
  sku: ['sku'],
  stock: ['tracker'],
  backorder: ['policy'],
  weightGrams: ['grams', 'weight'],
  options: ['option1Value'],
  active: ['published', 'status'],
};

/** Any table might have a title and a price. These headings are Shopify's own. */
const DISTINCTIVE_FIELDS: Field[] = ['handle', 'option1Value', 'tracker', 'policy'];

export const shopifyTable: TableFormat<Field> = {
  columns,
  aliases: {
    quantity: [
      'Variant Inventory Quantity',
      'Inventory Qty',
      'Quantity',
      'Qty',
      'Stock',
      'Inventory',
      'Available',
      'On hand',
    ],
  },
  repeating: locationColumns,
  notKept:
    /^\s*(?:(?:variant )?(?:price|included) \/|published (?:at|scope)|google shopping|inventory incoming|variant inventory item id)/i,
  recognises: (fields) => fields.size > 1 && DISTINCTIVE_FIELDS.some((field) => fields.has(field)),
};

/**
 * The first row that has a value in a column. In a sorted sheet, a product's first row may not be the one with its
 * title.
 */
export function rowWith(rows: ShopifyRow[], field: Field): ShopifyRow | undefined {
  return rows.find((row) => row.cells[field]);
}

export function firstCell(rows: ShopifyRow[], field: Field): string | undefined {
  return rowWith(rows, field)?.cells[field];
}
