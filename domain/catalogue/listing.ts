import type { Image } from '../shared/field-schemas';
import { message } from '../shared/phrase';

export const PAGE_SIZE = 24;

export const sortLabels = {
  featured: message('listing.sortFeatured'),
  'price-low': message('listing.sortPriceLow'),
  'price-high': message('listing.sortPriceHigh'),
  name: message('listing.sortName'),
  newest: message('listing.sortNewest'),
} as const;

export type Sort = keyof typeof sortLabels;

export const sorts = Object.keys(sortLabels) as Sort[];

export function listingUrl(base: string, sort: Sort, page: number, filters: [string, string][] = []): string {
  const query = new URLSearchParams(filters);
  if (sort !== 'featured') query.set('sort', sort);
  if (page > 1) query.set('page', String(page));
  return query.size > 0 ? `${base}?${query}` : base;
}

export function isSort(text: string): text is Sort {
  return Object.hasOwn(sortLabels, text);
}

export function parsePageNumber(text: string): number | undefined {
  return /^[1-9]\d{0,5}$/.test(text) ? Number(text) : undefined;
}

export interface ProductSummary {
  path: string;
  /** Its path in the reader's language. */
  shownPath: string;
  name: string;
  summary: string;
  price: number;
  lowestPrice: number;
  /** The price to strike through: the lowest of the 30 days before a sale, if the sale is below it. */
  usualPrice: number | null;
  priceVaries: boolean;
  soldOut: boolean;
  image: Image | null;
}

export interface Listing {
  total: number;
  items: ProductSummary[];
}
