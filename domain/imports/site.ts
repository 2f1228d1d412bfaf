import type { Image } from '../shared/field-schemas';

/** Pages and posts from another site, checked and sanitised. Times are ISO instants. */
export interface Site {
  categories: { path: string; name: string; summary: string; formerUrls: string[] }[];
  entries: Entry[];
}

export interface Entry {
  /** The entry's position in the file, from 1. */
  number: number;
  type: 'page' | 'post';
  path: string;
  name: string;
  summary: string;
  body: string;
  image?: Image;
  author: string;
  active: boolean;
  /** When the entry was published or, for a draft, when it is scheduled to be. */
  date?: string;
  position: number;
  commentable: boolean;
  tags: string[];
  /** The categories' paths. */
  categories: string[];
  formerUrls: string[];
  comments: { name: string; body: string; approved: boolean; createdAt: string }[];
}

/** next.config.js rewrites WordPress's `/?p=12` to this, since a cached page cannot read its query string. */
export function numberedUrl(id: string): string {
  return `/~numbered/${id}`;
}
