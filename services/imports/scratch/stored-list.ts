import type { Scratch } from './scratch';

const READ_AHEAD_BYTES = 16 * 1024;

/** An array, or a `StoredList`. */
export interface List<Item> extends Iterable<Item> {
  readonly length: number;
}

/** A list of JSON values that keeps only their positions in memory. Each read gives a new copy of the item. */
export class StoredList<Item> implements List<Item> {
  private readonly positions: number[] = [];
  private readonly sizes: number[] = [];
  private lastRead: { position: number; bytes: Buffer } = { position: 0, bytes: Buffer.alloc(0) };

  constructor(private readonly scratch: Scratch) {}

  get length(): number {
    return this.positions.length;
  }

  /** Returns the item's index. */
  add(item: Item): number {
    this.set(this.length, item);
    return this.length - 1;
  }

  set(index: number, item: Item): void {
    [this.positions[index], this.sizes[index]] = this.scratch.append(JSON.stringify(item));
  }

  get(index: number): Item {
    const position = this.positions[index];
    const size = this.sizes[index];
    if (position === undefined || size === undefined) throw new RangeError(`There is no item ${index}.`);
    let start = position - this.lastRead.position;
    if (start < 0 || start + size > this.lastRead.bytes.length) {
      this.lastRead = { position, bytes: this.scratch.read(position, Math.max(size, READ_AHEAD_BYTES)) };
      start = 0;
    }
    return JSON.parse(this.lastRead.bytes.toString('utf8', start, start + size)) as Item;
  }

  *entries(): Generator<[index: number, item: Item]> {
    for (let index = 0; index < this.length; index += 1) yield [index, this.get(index)];
  }

  *[Symbol.iterator](): Generator<Item> {
    for (let index = 0; index < this.length; index += 1) yield this.get(index);
  }
}

/** A stored list that is read in order of rank. Items of equal rank stay in the order in which they were added. */
export class RankedList<Item> implements List<Item> {
  private readonly items: StoredList<Item>;
  private readonly ranks: number[] = [];

  constructor(scratch: Scratch) {
    this.items = new StoredList(scratch);
  }

  get length(): number {
    return this.items.length;
  }

  add(rank: number, item: Item): void {
    this.ranks[this.items.add(item)] = rank;
  }

  *[Symbol.iterator](): Generator<Item> {
    const rankOf = (index: number): number => this.ranks[index] ?? 0;
    for (const index of [...this.ranks.keys()].sort((a, b) => rankOf(a) - rankOf(b)))
      yield this.items.get(index);
  }
}

/** The first items of some lists, taken one list after another. */
export function firstOf<Item>(count: number, ...lists: Iterable<Item>[]): Item[] {
  const first: Item[] = [];
  for (const list of lists)
    for (const item of list) {
      if (first.length === count) return first;
      first.push(item);
    }
  return first;
}

/** Files the index of a stored item under a key. */
export function addTo<Key>(groups: Map<Key, number[]>, key: Key, index: number): void {
  const group = groups.get(key);
  if (group) group.push(index);
  else groups.set(key, [index]);
}
