import type { ProductOption } from '../customisations/option';
import type { Translations } from '../languages/translations';
import type { Conversion, HandSetPrices } from '../price-lists/price-list';
import type { Image } from '../shared/field-schemas';
import type { PriceRecord } from './price-record';
import type { ProductTerms } from './product-terms';

export interface Variant {
  id: number;
  sku?: string;
  /** When absent, the variant has the product's price. */
  price?: number;
  salePrice?: number;
  prices?: HandSetPrices;
  /** Absent when stock is not tracked. */
  stock?: number;
  backorder: boolean;
  weightGrams?: number;
  options: Record<string, string>;
}

/** Anything for sale, as the catalogue has it now. Retired options and values are included, since stored lines name them. */
export interface Product {
  id: number;
  versionId: number;
  /** Identifies it when adding to a basket: a product's path, or the URL of anything else that is for sale. */
  path: string;
  url: string;
  name: string;
  /** Set by `translateProduct`: its name in the shop's first language, if `name` is in another. */
  sourceName?: string;
  /** Those of its name, its path and its pictures. `translateProduct` applies and removes them. */
  translations?: Translations;
  /** The end of `name` that is not translated with it: an event's date and place. */
  nameSuffix?: string;
  /** What an event's `nameSuffix` is made from, to write it again in the shop's other `languages`. */
  event?: { date: string; startTime: string; venue: string; languages: string[] };
  sku?: string;
  /** Like every amount here but those in `prices`, it is in the shop's currency. */
  price: number;
  prices?: HandSetPrices;
  /** The list that it is sold in, which `inPriceList` sets. Pricing converts each part into it. */
  priceList?: Conversion;
  terms: ProductTerms;
  weightGrams?: number;
  /** False for a ticket or a file. */
  delivered: boolean;
  /** It admits its buyer to an event. */
  isTicket?: boolean;
  available: boolean;
  images: Image[];
  picture?: { base: string; overlay?: string };
  options: ProductOption[];
  /** Retired variants are left out. */
  variants: Variant[];
  /** Oldest first. It is loaded only where a price may be struck through. */
  priceHistory?: PriceRecord[];
}

/** The pictures that this shop serves itself. Those on other hosts are never shown. */
export function localImages(images: Image[]): Image[] {
  return images.filter((image) => image.src.startsWith('/'));
}
