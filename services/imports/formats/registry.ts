import type { TableFormat } from '../table/match-headings';
import type { Reader } from './draft';
import { readCatalogueJson } from './json/read-catalogue-json';
import { magentoTable } from './magento/columns';
import { readMagento } from './magento/read-magento';
import { sheetTable } from './sheet/columns';
import { readSheet } from './sheet/read-sheet';
import { shopifyTable } from './shopify/columns';
import { readShopify } from './shopify/read-shopify';
import { wooTables } from './woocommerce/columns';
import { readWooCommerce } from './woocommerce/read-woocommerce';
import { readWordPress } from './wordpress/read-wordpress';

export type CatalogueFormat = 'json' | 'wordpress' | 'csv' | 'shopify' | 'magento' | 'woocommerce';

interface Format {
  format: CatalogueFormat;
  name: string;
  read: Reader;
  /** The format's columns in each language, with English first. */
  tables?: TableFormat<string>[];
}

export const tablesOf = <Field extends string>(...tables: TableFormat<Field>[]): TableFormat<string>[] =>
  tables as unknown as TableFormat<string>[];

/** The formats are tried in this order. To add a format, add an entry. */
export const formats: Format[] = [
  { format: 'json', name: 'catalogue JSON', read: readCatalogueJson },
  { format: 'wordpress', name: 'WordPress WXR', read: readWordPress },
  { format: 'csv', name: 'Bespoke CSV', read: readSheet, tables: tablesOf(sheetTable) },
  { format: 'shopify', name: 'Shopify product CSV', read: readShopify, tables: tablesOf(shopifyTable) },
  { format: 'magento', name: 'Magento product CSV', read: readMagento, tables: tablesOf(magentoTable) },
  {
    format: 'woocommerce',
    name: 'WooCommerce product CSV',
    read: readWooCommerce,
    tables: tablesOf(...wooTables),
  },
];
