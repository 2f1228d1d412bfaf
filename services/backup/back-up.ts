import type { Readable } from 'node:stream';
import { readMigrations } from '@/db/repositories/backup/migrations';
import { takeSnapshot, type Outline } from '@/db/repositories/backup/take-snapshot';
import { getFile, isFileKey, listFiles } from '@/infrastructure/files/storage';
import { MIGRATIONS } from '@/infrastructure/root';
import { shopSecret } from '@/infrastructure/secrets';
import { readArchive, writeArchive } from './archive';

export const MANIFEST = 'bespoke-backup.json';

const PART_BYTES = 8 * 1024 * 1024;

export interface Manifest extends Outline {
  takenAt: string;
  /** Without it, the Stripe keys in the database could not be read. */
  secret: string;
}

/** A tar entry must know its size, so a table goes in parts. Each ends with a row, and can be loaded by itself. */
async function* partsOf(rows: Readable): AsyncGenerator<Buffer> {
  let [held, size] = [[] as Buffer[], 0];
  for await (const chunk of rows as AsyncIterable<Buffer>) {
    held.push(chunk);
    size += chunk.length;
    const end = size < PART_BYTES ? 0 : chunk.lastIndexOf('\n') + 1;
    if (end === 0) continue;
    yield Buffer.concat(held, size - chunk.length + end);
    [held, size] = [[chunk.subarray(end)], chunk.length - end];
  }
  if (size > 0) yield Buffer.concat(held);
}

/** Judges by the first entry, and so says nothing of whether it is whole. */
export async function isBackup(file: string): Promise<boolean> {
  try {
    for await (const [name] of readArchive(file))
      return name === MANIFEST || isFileKey(name.replace(/^files\//, ''));
  } catch {
    // It is no archive at all.
  }
  return false;
}

/** Writes the database, as it is at one moment, and every file that it names. Gives the number of files. */
export async function backUp(
  file: string,
  onProgress?: (what: string, done: number, total: number) => void,
): Promise<number> {
  const copied = new Set<string>();
  await writeArchive(file, async (add) => {
    async function copyNewFiles(): Promise<void> {
      const keys = (await listFiles()).filter((key) => !copied.has(key));
      for (const [index, key] of keys.entries()) {
        const bytes = await getFile(key);
        if (bytes) await add(`files/${key}`, bytes);
        copied.add(key);
        onProgress?.('Copying files', index + 1, keys.length);
      }
    }

    // Copying before the snapshot saves a file that is deleted during the backup. Copying again catches one that is added.
    await copyNewFiles();
    await takeSnapshot(readMigrations(MIGRATIONS), async ({ outline, rowsOf }) => {
      await copyNewFiles();
      const manifest: Manifest = { ...outline, takenAt: new Date().toISOString(), secret: shopSecret() };
      await add(MANIFEST, Buffer.from(JSON.stringify(manifest)));
      const tables = Object.keys(outline.columns);
      for (const [index, table] of tables.entries()) {
        let number = 0;
        for await (const part of partsOf(await rowsOf(table))) await add(`tables/${table}/${++number}`, part);
        onProgress?.('Copying tables', index + 1, tables.length);
      }
    });
  });
  return copied.size;
}
