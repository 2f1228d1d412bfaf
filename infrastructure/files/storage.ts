import { bucketSettings } from '../environment';
import { diskStore } from './disk-store';
import type { Store } from './store';

// Files that the shop keeps, outside the web root. Keys are made by the shop, never by a user.

/** A key starts with one of these. */
const FOLDERS = ['uploads', 'media', 'attachments', 'imports'];

async function openStore(): Promise<Store> {
  const settings = bucketSettings();
  return settings ? (await import('./bucket-store')).bucketStore(settings) : diskStore;
}

export function isFileKey(key: string): boolean {
  return new RegExp(`^(${FOLDERS.join('|')})/\\w[\\w.-]*$`).test(key);
}

export async function putFile(key: string, bytes: Uint8Array): Promise<void> {
  const store = await openStore();
  await store.put(key, bytes);
}

export async function getFile(key: string): Promise<Buffer<ArrayBuffer> | undefined> {
  const store = await openStore();
  return store.get(key);
}

export async function deleteFile(key: string): Promise<void> {
  const store = await openStore();
  await store.delete(key);
}

export async function listFiles(): Promise<string[]> {
  const store = await openStore();
  const keysByFolder = await Promise.all(FOLDERS.map((folder) => store.list(folder)));
  return keysByFolder.flat().filter(isFileKey);
}
