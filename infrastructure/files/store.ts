/** A place for files. One is there whole or not at all. */
export interface Store {
  put(key: string, bytes: Uint8Array): Promise<void>;
  get(key: string): Promise<Buffer<ArrayBuffer> | undefined>;
  delete(key: string): Promise<void>;
  list(folder: string): Promise<string[]>;
}
