import { LRUCache } from 'lru-cache';

interface Store {
  isEnabled: boolean;
  results: LRUCache<string, { value: unknown }>;
  /** Reads in progress. Only their values are cached, since a promise keeps its whole request in memory. */
  reads: Map<string, Promise<unknown>>;
}

// The server and each of Next's bundles load their own copy of this module, and must share one store.
const store = ((globalThis as { bespokeResults?: Store }).bespokeResults ??= {
  isEnabled: false,
  results: new LRUCache({
    maxSize: 16 * 1024 * 1024,
    ttl: 10 * 60 * 1_000,
    sizeCalculation: (result, name) => 500 + 2 * (name.length + JSON.stringify(result).length),
  }),
  reads: new Map(),
});

/** Empties the cache. `keepNew` turns caching on, which is safe only while this process is listening for changes. */
export function clearCache({ keepNew }: { keepNew: boolean }): void {
  store.results.clear();
  store.reads.clear();
  store.isEnabled = keepNew;
}

/** Caches the result of a read until the catalogue changes. Callers share the result, so they must not alter it. */
export async function cached<T>(key: unknown[], read: () => Promise<T>): Promise<T> {
  if (!store.isEnabled) return read();
  const { results, reads } = store;
  const name = JSON.stringify(key);
  const known = results.get(name)?.value ?? reads.get(name);
  if (known !== undefined) return known as T;

  const reading = read();
  reads.set(name, reading);
  const isCurrent = (): boolean => reads.get(name) === reading;
  try {
    const value = await reading;
    if (isCurrent()) results.set(name, { value });
    return value;
  } finally {
    if (isCurrent()) reads.delete(name);
  }
}
