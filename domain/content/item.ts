import type { Image } from '../shared/field-schemas';
import type { Phrase } from '../shared/phrase';
import type { TypeInfo, Values } from './fields';

export type CommonValues = Record<
  'name' | 'heading' | 'title' | 'summary' | 'body' | 'metaKeywords' | 'metaDescription' | 'metaRobots',
  string
>;

/** What shared code, such as lists and the basket, needs from a type's own fields. */
export interface Facts {
  image?: Image | null;
  /** A line for lists, such as a venue. */
  detail?: Phrase;
  /** The time by which lists sort the item. The default is when it was published. */
  sortAt?: Date;
  /** When it can no longer be booked or applied for. */
  closesAt?: Date;
  price?: number | null;
  /** How many can ever be sold. */
  capacity?: number | null;
  /** The id of the media item that a buyer gets. If the content is free, anyone who can see it gets the file. */
  fileId?: string;
}

/** A piece of content of any type, as a page shows it. */
export interface Item<Own = Values> {
  id: number;
  info: TypeInfo;
  /** Its path in the shop's first language. `url` has its path in the reader's. */
  path: string;
  url: string;
  values: CommonValues & Own;
  facts: Facts;
  /** When it was first published, or null if it never has been. */
  publishedAt: Date | null;
  updatedAt: Date;
  secure: boolean;
  commentable: boolean;
  place?: { latitude: number; longitude: number };
}

/** A piece of content in a list. */
export interface Card {
  id: number;
  type: string;
  typeName: Phrase;
  path: string;
  url: string;
  name: string;
  summary: string;
  detail: Phrase;
  image: Image | null;
  /** In the shop's time zone, as YYYY-MM-DD. */
  date: string;
  closed: boolean;
  /** The price before any options. Both prices are null if it is not for sale. */
  price: number | null;
  /** The price with the cheapest options. */
  lowestPrice: number | null;
}

export interface Paged<T> {
  total: number;
  items: T[];
}

export function mapUrl({ latitude, longitude }: NonNullable<Item['place']>): string {
  return `https://www.openstreetmap.org/?mlat=${latitude}&mlon=${longitude}#map=16/${latitude}/${longitude}`;
}

/** Products always take reviews. Other content can be rated if it allows comments. */
export function isRateable({ info, commentable }: Pick<Item, 'info' | 'commentable'>): boolean {
  return commentable || info.type === 'product';
}

export function isClosed({ facts }: Pick<Item, 'facts'>): boolean {
  return facts.closesAt !== undefined && facts.closesAt <= new Date();
}
