import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

const BUFFER_BYTES = 1024 * 1024;

/**
 * The temporary file in which an import keeps what it has read. A small import never fills the buffer, so it makes no
 * file. Reads and writes are synchronous, because they are short and the system's cache serves them.
 */
export class Scratch {
  private file: number | undefined;
  private written = 0;
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private buffered = 0;

  /** Returns the position at which the text starts, and its length in bytes. */
  append(text: string): [position: number, size: number] {
    const size = Buffer.byteLength(text);
    const position = this.written + this.buffered;
    if (this.buffered + size > BUFFER_BYTES) {
      this.write(this.buffer.subarray(0, this.buffered));
      this.buffered = 0;
    }
    if (size > BUFFER_BYTES) this.write(Buffer.from(text));
    else this.buffered += this.buffer.write(text, this.buffered);
    return [position, size];
  }

  /** Reads up to `size` bytes, which include the whole of the text that starts at `position`. */
  read(position: number, size: number): Buffer {
    if (this.file === undefined || position >= this.written) {
      const start = position - this.written;
      return Buffer.from(this.buffer.subarray(start, Math.min(start + size, this.buffered)));
    }
    const bytes = Buffer.allocUnsafe(size);
    return bytes.subarray(0, readSync(this.file, bytes, 0, size, position));
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }

  private write(bytes: Buffer): void {
    this.file ??= openNameless();
    writeFileSync(this.file, bytes);
    this.written += bytes.length;
  }
}

/** The file is deleted while it is open, so that the system frees it however the process ends. */
function openNameless(): number {
  const name = path.join(tmpdir(), `bespoke-import-${randomUUID()}`);
  const file = openSync(name, 'wx+', 0o600);
  rmSync(name);
  return file;
}
