import { LRUCache } from 'lru-cache';

const MAX_BYTES = 16 * 1024 * 1024;

// The server and each of Next's bundles load their own copy of this module, and must share one store.
const shared = globalThis as {
  bespokeResults?: { isOn: boolean; results: LRUCache<string, Promise<unknown>> };
};
const store = (shared.bespokeResults ??= {
  isOn: false,
  results: new LRUCache({ maxSize: MAX_BYTES, ttl: 10 * 60 * 1_000 }),
});

/** Results are kept only while this process would hear of a change. */
export function forgetResults({ keepNew }: { keepNew: boolean }): void {
  store.results.clear();
  store.isOn = keepNew;
}

/** The result of a read of the catalogue, kept until the catalogue changes. Callers share it, and must not alter it. */
export function remember<T>(key: unknown[], read: () => Promise<T>): Promise<T> {
  if (!store.isOn) return read();
  const { results } = store;
  const name = JSON.stringify(key);
  const known = results.get(name);
  if (known) return known as Promise<T>;

  const reading = read();
  const overhead = 500 + name.length;
  results.set(name, reading, { size: overhead });
  // The entry is replaced by one of its true size, unless a change has overtaken it.
  reading.then(
    (result) =>
      results.peek(name) === reading &&
      results.set(name, Promise.resolve(result), { size: overhead + 2 * JSON.stringify(result).length }),
    () => results.peek(name) === reading && results.delete(name),
  );
  return reading;
}
