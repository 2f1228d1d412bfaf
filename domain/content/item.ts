import type { Image } from '../shared/field-schemas';
import type { TypeInfo, Values } from './fields';

export type CommonValues = Record<
  'name' | 'heading' | 'title' | 'summary' | 'body' | 'metaKeywords' | 'metaDescription' | 'metaRobots',
  string
>;

/** What code that serves every type needs from one type's own fields. */
export interface Facts {
  image?: Image | null;
  /** A line for lists, such as a venue. */
  detail?: string;
  /** What its list is ordered by, when that is not the day of publishing. */
  sortAt?: Date;
  /** When it can no longer be booked or applied for. */
  closesAt?: Date;
  price?: number | null;
  /** How many can ever be sold. */
  capacity?: number | null;
  /** The media item that a buyer gets, or that anyone who can see it gets when it is free. */
  fileId?: string;
}

/** A piece of content of any type, as a page shows it. */
export interface Item<Own = Values> {
  id: number;
  info: TypeInfo;
  path: string;
  url: string;
  values: CommonValues & Own;
  facts: Facts;
  /** The first time, or nothing for what has never been published. */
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
  typeName: string;
  path: string;
  url: string;
  name: string;
  summary: string;
  detail: string;
  image: Image | null;
  /** At the shop, as YYYY-MM-DD. */
  date: string;
  closed: boolean;
  /** Before any options, and the least that it can be had for. Null for what is not for sale. */
  price: number | null;
  lowestPrice: number | null;
}

export interface Paged<T> {
  total: number;
  items: T[];
}

export function mapUrl({ latitude, longitude }: NonNullable<Item['place']>): string {
  return `https://www.openstreetmap.org/?mlat=${latitude}&mlon=${longitude}#map=16/${latitude}/${longitude}`;
}

/** Products always take reviews. Anything else is rated where it may be commented on. */
export function isRateable({ info, commentable }: Pick<Item, 'info' | 'commentable'>): boolean {
  return commentable || info.type === 'product';
}

export function isClosed({ facts }: Pick<Item, 'facts'>): boolean {
  return facts.closesAt !== undefined && facts.closesAt <= new Date();
}
