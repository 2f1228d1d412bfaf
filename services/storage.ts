import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dataPath } from './settings';

/** Files that the shop keeps, outside the web root. Keys are made by the shop, never by a user. */

export async function putFile(key: string, bytes: Uint8Array): Promise<void> {
  await mkdir(path.dirname(dataPath(key)), { recursive: true, mode: 0o700 });
  await writeFile(dataPath(key), bytes, { mode: 0o600, flush: true });
}

export async function getFile(key: string): Promise<Buffer<ArrayBuffer> | undefined> {
  try {
    return await readFile(/* turbopackIgnore: true */ dataPath(key));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

export async function deleteFile(key: string): Promise<void> {
  await rm(dataPath(key), { force: true });
}
