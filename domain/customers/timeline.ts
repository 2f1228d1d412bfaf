import { z } from 'zod';
import { message, type Phrase } from '../shared/phrase';
import { schemaError } from '../shared/schema-error';
import { typedCode, typedText } from '../shared/typed-text';
import type { Entity } from './entity';

/** What each type of entry holds. The first four are written by people; the rest are events. */
export type EntryContent =
  | { type: 'note'; body: string }
  | { type: 'image'; body: string; attachmentId: string }
  | { type: 'link' | 'video'; body: string; url: string }
  | { type: 'order'; number: string; total: number; currency: string }
  | { type: 'review'; name: string; stars: number; body: string }
  | { type: 'ticket'; ticketId: number; subject: string };

export type Entry = EntryContent & {
  id: number;
  /** Null once their account has been deleted. */
  poster: Entity | null;
  on: Entity;
  staffOnly: boolean;
  isOwn: boolean;
  createdAt: Date;
};

export interface Timeline {
  entries: Entry[];
  /** The key of the page after this one, if there is one. */
  older?: string;
}

export function isWritten({ type }: Entry): boolean {
  return ['note', 'image', 'link', 'video'].includes(type);
}

/** Who wrote an entry, and whose timeline it is on unless the page already says: "You", "Sam on Oak & Co". */
export function byline(
  { poster, on, isOwn }: Pick<Entry, 'poster' | 'on' | 'isOwn'>,
  pageId?: number,
): { by: Phrase; on?: Entity } {
  return {
    by: isOwn ? message('timeline.you') : (poster?.name ?? message('timeline.someoneWhoHasLeft')),
    on: on.id === pageId || on.id === poster?.id ? undefined : on,
  };
}

/** A cursor for paging. It stays valid when entries are added or deleted, including the entry that it was made from. */
export function keyOf({ createdAt, id }: Pick<Entry, 'createdAt' | 'id'>): string {
  return `${createdAt.getTime()}_${id}`;
}

export function readKey(key: string): Pick<Entry, 'createdAt' | 'id'> | undefined {
  const [, time, id] = /^(-?\d{1,13})_(\d{1,9})$/.exec(key) ?? [];
  return time ? { createdAt: new Date(Number(time)), id: Number(id) } : undefined;
}

export function linkType(url: string): 'link' | 'video' {
  const { hostname, pathname } = new URL(url);
  const isVideo =
    /(^|\.)(youtube\.com|youtu\.be|vimeo\.com|loom\.com)$/.test(hostname) ||
    /\.(mp4|mov|webm)$/i.test(pathname);
  return isVideo ? 'video' : 'link';
}

const typedUrl = typedCode(undefined, 2_000)
  .overwrite((text) => (text && !/^[a-z][\w+-]*:/i.test(text) ? `https://${text}` : text))
  .refine(
    (text) => !text || (/^https?:\/\/[^\s/]+\.\S+$/i.test(text) && URL.canParse(text)),
    schemaError(message('timeline.enterAWebAddress')),
  );

export const newPost = z.object({ body: typedText(5_000), url: typedUrl.default('') });
