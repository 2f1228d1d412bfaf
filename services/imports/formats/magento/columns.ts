import type { CellReader } from '../../table/cell-reader';
import type { TableFormat } from '../../table/match-headings';
import type { Row } from '../../table/read-table';
import type { PartColumns } from '../products/table-draft';

const columns = {
  sku: ['sku'],
  storeView: ['store_view_code'],
  attributeSet: ['attribute_set_code'],
  type: ['product_type'],
  categories: ['categories'],
  name: ['name'],
  body: ['description'],
  summary: ['short_description'],
  weight: ['weight'],
  online: ['product_online'],
  taxClass: ['tax_class_name'],
  visibility: ['visibility'],
  price: ['price'],
  salePrice: ['special_price'],
  saleFrom: ['special_price_from_date'],
  saleUntil: ['special_price_to_date'],
  urlKey: ['url_key'],
  title: ['meta_title'],
  metaKeywords: ['meta_keywords'],
  metaDescription: ['meta_description'],
  image: ['base_image'],
  imageAlt: ['base_image_label'],
  moreImages: ['additional_images'],
  stock: ['qty'],
  inStock: ['is_in_stock'],
  tracked: ['manage_stock'],
  trackedByDefault: ['use_config_manage_stock'],
  backorder: ['allow_backorders'],
  customOptions: ['custom_options'],
  variations: ['configurable_variations'],
  variationLabels: ['configurable_variation_labels'],
};

export type Field = keyof typeof columns;
export type MagentoRow = Row<Field>;
export type Cells = CellReader<Field>;

export const magentoParts: PartColumns<Field> = {
  title: ['title'],
  summary: ['summary'],
  body: ['body'],
  metaDescription: ['metaDescription'],
  metaKeywords: ['metaKeywords'],
  legacyId: ['sku'],
  categories: ['categories'],
  images: ['image', 'moreImages'],
  sku: ['sku'],
  stock: ['stock', 'inStock'],
  backorder: ['backorder'],
  weightGrams: ['weight'],
  taxClass: ['taxClass'],
  salePrice: ['salePrice'],
  saleFrom: ['saleFrom'],
  saleUntil: ['saleUntil'],
  options: ['customOptions', 'variations'],
  active: ['online'],
};

const DISTINCTIVE_FIELDS: Field[] = ['type', 'attributeSet', 'online', 'customOptions'];

export const magentoTable: TableFormat<Field> = {
  columns,
  aliases: {
    stock: ['quantity', 'stock'],
    saleFrom: ['special_from_date'],
    saleUntil: ['special_to_date'],
    backorder: ['backorders'],
  },
  notKept:
    /^(?:use_config_|bundle_|map_|msrp_|custom_design|news?_(?:from|to)_date|gift_|hide_from_product_page|out_of_stock_qty|is_qty_decimal|(?:min|max)_(?:cart|sale)_qty|(?:enable_)?qty_increments|deferred_stock_update)/i,
  recognises: (fields) =>
    fields.has('sku') &&
    fields.has('name') &&
    fields.has('price') &&
    DISTINCTIVE_FIELDS.some((field) => fields.has(field)),
};

export type Pairs = Partial<Record<string, string>>;

/** Reads "name=Size,type=radio|name=…". Nothing in it is escaped, so a comma or bar counts only before the next name. */
export function readPairs(cell = ''): Pairs[] {
  return cell
    .split(/\|(?=\s*\w+=)/)
    .filter(Boolean)
    .map((group) =>
      Object.fromEntries(
        group.split(/,(?=\s*\w+=)/).map((pair) => {
          const [name = '', ...value] = pair.split('=');
          return [name.trim(), value.join('=').trim()];
        }),
      ),
    );
}
