// Next loads this file as it is, with no compiler, so it is JavaScript.
import { LRUCache } from 'lru-cache';

const MAX_BYTES = 16 * 1024 * 1024;
const ENTRY_OVERHEAD_BYTES = 1_000;
/** A product page shows dates counted from today, which go out of date without any change to the database. */
const MAX_AGE_MS = 5 * 60 * 1_000;

/** @typedef {{ value: unknown, lastModified: number }} Entry */
/** @typedef {{ pages: LRUCache<string, Entry>, rendering: LRUCache<string, number>, generation: number }} Store */

/**
 * Adds up every string and buffer in a value, so that it need not know the shape of Next's entries.
 * @param {unknown} value
 * @returns {number}
 */
function sizeOf(value) {
  if (typeof value === 'string' || value instanceof Uint8Array) return value.length;
  if (typeof value !== 'object' || value === null) return 0;
  const parts = value instanceof Map ? [...value.values()] : Object.values(value);
  return parts.reduce((sum, part) => sum + sizeOf(part), 0);
}

// The server and Next may each load this module, and must see one store.
const shared = /** @type {{ bespokePages?: Store }} */ (globalThis);
const store = (shared.bespokePages ??= {
  pages: new LRUCache({
    ttl: MAX_AGE_MS,
    maxSize: MAX_BYTES,
    sizeCalculation: (entry) => ENTRY_OVERHEAD_BYTES + sizeOf(entry),
  }),
  rendering: new LRUCache({ max: 10_000 }),
  generation: 0,
});

/** Drops every cached page. A page that is being rendered now will not be cached either, as its data may be stale. */
export function emptyPageCache() {
  store.generation += 1;
  store.pages.clear();
}

/** Next's `cacheHandler`. It keeps pages in memory only, so two shops that run from one folder never share a page. */
export default class PageCache {
  /** @param {string} key */
  async get(key) {
    const entry = store.pages.get(key);
    if (!entry && !store.rendering.has(key)) store.rendering.set(key, store.generation);
    return entry ?? null;
  }

  /**
   * @param {string} key
   * @param {unknown} value
   */
  async set(key, value) {
    if (store.rendering.get(key) === store.generation)
      store.pages.set(key, { value, lastModified: Date.now() });
    store.rendering.delete(key);
  }

  async revalidateTag() {
    emptyPageCache();
  }

  resetRequestCache() {}
}
