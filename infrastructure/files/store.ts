/** A place to keep files. Writes are atomic, so a reader never sees part of a file. */
export interface Store {
  put(key: string, bytes: Uint8Array): Promise<void>;
  get(key: string): Promise<Buffer<ArrayBuffer> | undefined>;
  delete(key: string): Promise<void>;
  list(folder: string): Promise<string[]>;
}
