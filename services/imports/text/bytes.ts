import { readSync } from 'node:fs';

const CHUNK_BYTES = 32 * 1024;

/** A file's content, which can be read from its start any number of times. */
export interface Bytes {
  size: number;
  chunks(): Iterable<Buffer>;
}

export function bytesInMemory(bytes: Uint8Array): Bytes {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return {
    size: buffer.length,
    *chunks() {
      for (let start = 0; start < buffer.length; start += CHUNK_BYTES)
        yield buffer.subarray(start, start + CHUNK_BYTES);
    },
  };
}

/** `file` is the descriptor of an open file, which the caller closes. */
export function bytesOnDisk(file: number, size: number): Bytes {
  return {
    size,
    *chunks() {
      for (let position = 0; position < size;) {
        const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
        const length = readSync(file, chunk, 0, CHUNK_BYTES, position);
        if (length === 0) return;
        position += length;
        yield chunk.subarray(0, length);
      }
    },
  };
}
