// Next loads this file as it is, with no compiler, so it is JavaScript.
import { LRUCache } from 'lru-cache';

const MAX_BYTES = 16 * 1024 * 1024;
/** A product page holds today's date, which no change to the database announces. */
const MAX_AGE_MS = 5 * 60 * 1_000;

/** @typedef {{ html?: string, rscData?: Buffer, segmentData?: Map<string, Buffer> } | null} Page */
/** @typedef {{ value: Page, lastModified: number }} Entry */
/** @typedef {{ pages: LRUCache<string, Entry>, rendering: LRUCache<string, number>, generation: number }} Store */

/** @param {Entry} entry */
function sizeOf({ value }) {
  const parts = [value?.html, value?.rscData, ...(value?.segmentData?.values() ?? [])];
  return parts.reduce((sum, part) => sum + (part?.length ?? 0), 1_000);
}

// The server and Next may each load this module, and must see one store.
const shared = /** @type {{ bespokePages?: Store }} */ (globalThis);
const store = (shared.bespokePages ??= {
  pages: new LRUCache({ ttl: MAX_AGE_MS, maxSize: MAX_BYTES, sizeCalculation: sizeOf }),
  rendering: new LRUCache({ max: 10_000 }),
  generation: 0,
});

/** Forgets every page, along with any that is being rendered from data read before now. */
export function emptyPageCache() {
  store.generation += 1;
  store.pages.clear();
}

/** Keeps public pages in memory only: bounded, gone on restart, and never shared between two shops of one checkout. */
export default class PageCache {
  /** @param {string} key */
  async get(key) {
    const entry = store.pages.get(key);
    if (!entry && !store.rendering.has(key)) store.rendering.set(key, store.generation);
    return entry ?? null;
  }

  /**
   * @param {string} key
   * @param {Page} value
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
