/**
 * Whom content is loaded for. A field that is absent means the shop's own, so `{}` needs no translating or converting.
 * Whatever is cached for shoppers has this in its key.
 */
export interface Audience {
  /** The tag of one of the shop's languages, other than the first. */
  language?: string;
  /** The key of a price list. */
  priceList?: string;
}
