/** Bytes in one value of each TIFF type, by the type's number. */
const TYPE_SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const BIG_TIFF = 43;

/** The parts of a valid file hardly overlap. This limit stops a damaged file from being copied over and over. */
const MAX_COPIES = 4;

export interface Entry {
  tag: number;
  /** The offset of the entry itself. */
  at: number;
  count: number;
  /** The size of each value in bytes. `valueAt` is the offset of the first value. */
  size: number;
  valueAt: number;
}

export interface Directory {
  at: number;
  entries: Entry[];
  next: number;
}

/**
 * Copies chosen parts of a TIFF structure, which EXIF data also is, into a blank file of the same length.
 * Everything keeps its place, so no offset has to change. It throws if the structure is damaged.
 */
export class TiffCopier {
  readonly copy: Buffer;
  /** Where the last part that was copied ends. */
  end = 0;
  readonly firstDirectory: number;
  private readonly isLittleEndian: boolean;
  /** Bytes in an offset, in a directory's count of entries, and in an entry. */
  private readonly sizes: { offset: number; count: number; entry: number };
  private budget: number;

  constructor(private readonly source: Buffer) {
    this.copy = Buffer.alloc(source.length);
    this.budget = source.length * MAX_COPIES;
    this.isLittleEndian = source.toString('latin1', 0, 2) === 'II';
    this.sizes =
      this.read(2, 2) === BIG_TIFF ? { offset: 8, count: 8, entry: 20 } : { offset: 4, count: 2, entry: 12 };
    this.firstDirectory = this.read(this.sizes.offset, this.sizes.offset);
    this.keep(0, 2 * this.sizes.offset);
  }

  readDirectory(at: number): Directory {
    const { offset, count: countSize, entry: entrySize } = this.sizes;
    const length = this.read(at, countSize);
    const nextAt = at + countSize + length * entrySize;
    this.checkRange(at, nextAt + offset - at);
    const entries = Array.from({ length }, (_, index): Entry => {
      const start = at + countSize + index * entrySize;
      const size = TYPE_SIZES[this.read(start + 2, 2)] ?? 0;
      const count = size > 0 ? this.read(start + 4, offset) : 0;
      // A value that fits in the place of its offset is written there.
      const slot = start + 4 + offset;
      const valueAt = count * size > offset ? this.read(slot, offset) : slot;
      return { tag: this.read(start, 2), at: start, count, size, valueAt };
    });
    return { at, entries, next: this.read(nextAt, offset) };
  }

  numbers(entry: Entry | undefined): number[] {
    if (!entry) return [];
    const { count, size, valueAt } = entry;
    this.checkRange(valueAt, count * size);
    return Array.from({ length: count }, (_, index) => this.read(valueAt + index * size, size));
  }

  bytes({ count, size, valueAt }: Entry): Buffer {
    this.checkRange(valueAt, count * size);
    return this.source.subarray(valueAt, valueAt + count * size);
  }

  /**
   * Copies a directory with only these entries and their values. A replacement must not be longer than the value it
   * replaces.
   */
  keepDirectory({ at, entries, next }: Directory, replacements = new Map<Entry, Buffer>()): void {
    const { offset, count: countSize, entry: entrySize } = this.sizes;
    this.write(at, countSize, entries.length);
    for (const [index, entry] of entries.entries()) {
      const start = at + countSize + index * entrySize;
      const replacement = replacements.get(entry);
      this.source.copy(this.copy, start, entry.at, entry.at + entrySize);
      if (replacement) {
        replacement.copy(this.copy, entry.valueAt);
        this.write(start + 4, offset, Math.ceil(replacement.length / entry.size));
      } else if (entry.count * entry.size > offset) this.keep(entry.valueAt, entry.count * entry.size);
    }
    this.write(at + countSize + entries.length * entrySize, offset, next);
  }

  keep(at: number, length: number): void {
    this.checkRange(at, length);
    this.source.copy(this.copy, at, at, at + length);
    this.end = Math.max(this.end, at + length);
  }

  private checkRange(at: number, length: number): void {
    this.budget -= length;
    if (at + length > this.source.length || this.budget < 0)
      throw new RangeError('The TIFF data is damaged.');
  }

  private read(at: number, size: number): number {
    const { source, isLittleEndian } = this;
    if (size === 8) return Number(isLittleEndian ? source.readBigUInt64LE(at) : source.readBigUInt64BE(at));
    return isLittleEndian ? source.readUIntLE(at, size) : source.readUIntBE(at, size);
  }

  private write(at: number, size: number, value: number): void {
    const bigEndian = Buffer.alloc(8);
    bigEndian.writeBigUInt64BE(BigInt(value));
    const bytes = bigEndian.subarray(8 - size);
    (this.isLittleEndian ? bytes.reverse() : bytes).copy(this.copy, at);
    this.end = Math.max(this.end, at + size);
  }
}
