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
  /** The shop's secret, which is needed to decrypt the Stripe keys in the database. */
  secret: string;
}

/** A tar entry must know its size, so a table is split into parts. Each part has whole rows, and can be loaded alone. */
async function* partsOf(rows: Readable): AsyncGenerator<Buffer> {
  let buffered: Buffer[] = [];
  let size = 0;
  for await (const chunk of rows as AsyncIterable<Buffer>) {
    buffered.push(chunk);
    size += chunk.length;
    const end = size < PART_BYTES ? 0 : chunk.lastIndexOf('\n') + 1;
    if (end === 0) continue;
    yield Buffer.concat(buffered, size - chunk.length + end);
    buffered = [chunk.subarray(end)];
    size = chunk.length - end;
  }
  if (size > 0) yield Buffer.concat(buffered);
}

/** Whether a file looks like a backup. Only its first entry is read, so it may still be damaged. */
export async function isBackup(file: string): Promise<boolean> {
  try {
    for await (const [name] of readArchive(file))
      return name === MANIFEST || isFileKey(name.replace(/^files\//, ''));
  } catch {
    // The file is not an archive.
  }
  return false;
}

/** Writes the database, as it is at one moment, and every stored file. Returns the number of files. */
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
