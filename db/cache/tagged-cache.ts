import { LRUCache } from 'lru-cache';
import type { ChangeLog } from './change-log';

/** A value, with the tags of everything that it was made from. */
export interface Tagged<T> {
  value: T;
  tags: ReadonlySet<string>;
}

interface Entry<T> extends Tagged<T> {
  /** When its computation began, by the change log's clock. */
  startedAt: number;
}

export interface CacheOptions<T> {
  maxBytes: number;
  sizeOf: (value: T) => number;
}

const ENTRY_BYTES = 500;
const TAG_BYTES = 60;

/** Changes are announced, so this limit only heals a change that was made with the triggers switched off. */
const MAX_AGE_MS = 60 * 60 * 1_000;

/** A cache of bounded size, whose entries last until one of their tags changes. */
export class TaggedCache<T> {
  /** A caller that shares another's computation counts as a hit. */
  hits = 0;
  misses = 0;
  private readonly entries: LRUCache<string, Entry<T>>;
  /** Only finished values are cached, since a promise keeps its whole request in memory. */
  private readonly computing = new Map<string, Promise<Entry<T>>>();

  constructor(
    private readonly changes: ChangeLog,
    { maxBytes, sizeOf }: CacheOptions<T>,
  ) {
    this.entries = new LRUCache({
      maxSize: maxBytes,
      ttl: MAX_AGE_MS,
      sizeCalculation: ({ value, tags }, key) =>
        ENTRY_BYTES + 2 * key.length + TAG_BYTES * tags.size + sizeOf(value),
    });
  }

  get bytes(): number {
    return this.entries.calculatedSize;
  }

  /** Gives a value that reflects every change logged before the call. Callers that miss together compute it once. */
  async get(key: string, compute: () => Promise<Tagged<T>>): Promise<Tagged<T>> {
    const askedAt = this.changes.now;
    const isFresh = ({ tags, startedAt }: Entry<T>): boolean =>
      startedAt >= askedAt || !this.changes.hasChanged(tags, startedAt);

    let entry = this.entries.get(key);
    // A computation's tags are known only when it ends, so one that began before a change is awaited and then judged.
    while (!entry || !isFresh(entry)) {
      const underWay = this.computing.get(key);
      if (!underWay) return this.fill(key, compute);
      entry = await underWay;
    }
    this.hits += 1;
    return entry;
  }

  private fill(key: string, compute: () => Promise<Tagged<T>>): Promise<Entry<T>> {
    this.misses += 1;
    const startedAt = this.changes.now;
    const filling = compute()
      .then((tagged) => {
        const entry = { ...tagged, startedAt };
        if (!this.changes.hasChanged(entry.tags, startedAt)) this.entries.set(key, entry);
        return entry;
      })
      .finally(() => this.computing.delete(key));
    this.computing.set(key, filling);
    return filling;
  }
}
