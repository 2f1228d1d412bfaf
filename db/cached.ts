import { LRUCache } from 'lru-cache';

interface Store {
  isOn: boolean;
  results: LRUCache<string, { value: unknown }>;
  /** Kept apart, since a promise holds on to the whole request that made it. */
  reads: Map<string, Promise<unknown>>;
}

// The server and each of Next's bundles load their own copy of this module, and must share one store.
const store = ((globalThis as { bespokeResults?: Store }).bespokeResults ??= {
  isOn: false,
  results: new LRUCache({
    maxSize: 16 * 1024 * 1024,
    ttl: 10 * 60 * 1_000,
    sizeCalculation: (result, name) => 500 + 2 * (name.length + JSON.stringify(result).length),
  }),
  reads: new Map(),
});

/** Results are kept only while this process would hear of a change. */
export function clearCache({ keepNew }: { keepNew: boolean }): void {
  store.results.clear();
  store.reads.clear();
  store.isOn = keepNew;
}

/** The result of a read of the catalogue, kept until the catalogue changes. Callers share it, and must not alter it. */
export async function cached<T>(key: unknown[], read: () => Promise<T>): Promise<T> {
  if (!store.isOn) return read();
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
