import { loadSnapshot } from '@/db/repositories/backup/load-snapshot';
import { readMigrations } from '@/db/repositories/backup/migrations';
import { registerTypes } from '@/db/repositories/content/types';
import { deleteFile, isFileKey, listFiles, putFile } from '@/infrastructure/files/storage';
import { PlainError } from '@/infrastructure/plain-error';
import { MIGRATIONS } from '@/infrastructure/root';
import { replaceShopSecret } from '@/infrastructure/secrets';
import { readArchive } from './archive';
import { MANIFEST, type Manifest } from './back-up';

async function* entriesUnder(file: string, folder: string): AsyncGenerator<[string, Buffer]> {
  for await (const [name, bytes] of readArchive(file))
    if (name.startsWith(folder)) yield [name.slice(folder.length), bytes];
}

async function* rowsIn(file: string): AsyncGenerator<[string, Buffer]> {
  for await (const [name, bytes] of entriesUnder(file, 'tables/')) yield [name.replace(/\/\d+$/, ''), bytes];
}

/** Reads a backup to its end, and refuses one that this release cannot restore whole. It changes nothing. */
export async function checkBackup(file: string): Promise<Manifest> {
  let manifest: Manifest | undefined;
  try {
    for await (const [name, bytes] of readArchive(file)) {
      if (name === MANIFEST) manifest = JSON.parse(bytes.toString()) as Manifest;
      if (name.startsWith('files/') && !isFileKey(name.slice('files/'.length)))
        throw new Error(`it holds ${name}`);
    }
    if (!manifest) throw new Error('it has no manifest');
  } catch (error) {
    throw new PlainError(
      `${file} is damaged, or is not a Bespoke backup (${(error as Error).message}). Nothing has been changed.`,
    );
  }
  const { format } = manifest;
  if (!readMigrations(MIGRATIONS).some(({ folderMillis }) => folderMillis === format))
    throw new PlainError(
      `${file} was made by a newer release of Bespoke, so upgrade to restore it. Nothing has been changed.`,
    );
  return manifest;
}

/** Files are added first and deleted last, so that after a failure the database, old or restored, still has all its files. */
export async function restore(
  file: string,
  manifest: Manifest,
  onStep?: (step: string) => void,
): Promise<void> {
  onStep?.('Restoring files');
  const unwanted = new Set(await listFiles());
  for await (const [key, bytes] of entriesUnder(file, 'files/')) {
    await putFile(key, bytes);
    unwanted.delete(key);
  }
  onStep?.('Restoring the database');
  await loadSnapshot(readMigrations(MIGRATIONS), manifest, rowsIn(file));
  await registerTypes();
  replaceShopSecret(manifest.secret);
  for (const key of unwanted) await deleteFile(key);
}
