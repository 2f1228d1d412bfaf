import { AsyncLocalStorage } from 'node:async_hooks';
import { ChangeLog } from './cache/change-log';
import { TaggedCache, type CacheOptions, type Tagged } from './cache/tagged-cache';
import { LISTS } from './cache-tags';
import { joinedTransaction } from './client';

interface Store {
  changes: ChangeLog;
  caches: Map<string, unknown>;
  /** The tags of the cached read that is in progress. */
  reading: AsyncLocalStorage<Set<string>>;
  /** Brings `changes` up to date, and says whether it could. It is set while `onPublicChange` is listening. */
  catchUp?: (toleranceMs: number) => Promise<boolean>;
}

// The server and each of Next's bundles load their own copy of this module, and must share one store.
export const cacheStore = ((globalThis as { bespokeCaches?: Store }).bespokeCaches ??= {
  changes: new ChangeLog(),
  caches: new Map(),
  reading: new AsyncLocalStorage(),
} as Store);

/** Whether this process caches at all. Commands and jobs do not. */
export function isCaching(): boolean {
  return cacheStore.catchUp !== undefined;
}

/** Makes the cached read or page that is in progress, if there is one, depend on these tags. */
export function dependOn(...tags: string[]): void {
  const collected = cacheStore.reading.getStore();
  for (const tag of tags) collected?.add(tag);
}

/**
 * Runs cached reads after one check for changes, where each would make its own. They see whatever was committed more
 * than `toleranceMs` before the call. If the check fails, the result is that of `otherwise`.
 */
export async function afterCatchingUp<T>(
  work: () => Promise<T>,
  otherwise: () => Promise<T>,
  toleranceMs = 0,
): Promise<T> {
  // A transaction must see its own writes, and nobody else may.
  if (joinedTransaction()) return otherwise();
  if (cacheStore.reading.getStore()) return work();
  const isUpToDate = await cacheStore.catchUp?.(toleranceMs);
  return isUpToDate ? cacheStore.reading.run(new Set(), work) : otherwise();
}

/**
 * Gives the result of a read, which is kept until one of its tags changes. Its tags are those given, those that it
 * passes to `dependOn`, and those of the cached reads that it makes. Callers share the result, so they must not alter it.
 * A miss takes a connection from the pool, so do not call this in a transaction.
 */
export type Cached<Value = unknown> = <T extends Value>(
  key: unknown[],
  read: () => Promise<T>,
  tags?: string[],
) => Promise<T>;

/** Makes a cache with a memory limit of its own, so that one kind of entry cannot push out another. */
export function defineCache<Value>(name: string, options: CacheOptions<Value>): Cached<Value> {
  const { caches, changes, reading } = cacheStore;
  if (!caches.has(name)) caches.set(name, new TaggedCache(changes, options));
  const cache = caches.get(name) as TaggedCache<Value>;

  return <T extends Value>(key: unknown[], read: () => Promise<T>, tags = [LISTS]) => {
    const compute = async (): Promise<Tagged<T>> => {
      const collected = new Set(tags);
      return { value: await reading.run(collected, read), tags: collected };
    };
    return afterCatchingUp(async () => {
      const entry = await cache.get(JSON.stringify(key), compute);
      dependOn(...entry.tags);
      return entry.value as T;
    }, read);
  };
}

/** A rough size in memory, for plain data. */
export function sizeOfData(value: unknown): number {
  return 2 * (JSON.stringify(value)?.length ?? 0);
}

export const cached: Cached = defineCache('reads', { maxBytes: 16 * 1024 * 1024, sizeOf: sizeOfData });

/** How each of this process's caches has done since it started. */
export function cacheCounts(): { name: string; hits: number; misses: number; bytes: number }[] {
  return [...cacheStore.caches].map(([name, cache]) => {
    const { hits, misses, bytes } = cache as TaggedCache<unknown>;
    return { name, hits, misses, bytes };
  });
}
