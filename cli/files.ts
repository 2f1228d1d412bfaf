import { existsSync, fstatSync, openSync, readFileSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { inEnglish } from '@/domain/words/english';
import { dataPath } from '@/infrastructure/environment';
import { PlainError } from '@/infrastructure/plain-error';
import { readColumnMap, type ColumnMap } from '@/services/imports/table/column-map';
import { bytesInMemory, bytesOnDisk, type Bytes } from '@/services/imports/text/bytes';

export async function requireFolder(folder: string): Promise<void> {
  const stats = await stat(folder).catch(() => undefined);
  if (!stats?.isDirectory()) throw new PlainError(`There is no folder at ${folder}.`);
}

/** Throws unless the file exists, and returns its size. */
export async function requireFile(file: string): Promise<number> {
  const stats = await stat(file).catch(() => undefined);
  if (!stats) throw new PlainError(`There is no file at ${file}.`);
  if (stats.isDirectory()) throw new PlainError(`${file} is a folder, and a file is needed.`);
  return stats.size;
}

async function requireImportSize(file: string): Promise<void> {
  if ((await requireFile(file)) > limits.importBytes)
    throw new PlainError(
      `${file} is larger than ${inMegabytes(limits.importBytes)} MB, so split it into several files.`,
    );
}

/** The file stays open until the command ends. A pipe can be read only once, so its content is held in memory. */
export async function openImportFile(file: string): Promise<Bytes> {
  await requireImportSize(file);
  const descriptor = openSync(file, 'r');
  const stats = fstatSync(descriptor);
  return stats.isFile() ? bytesOnDisk(descriptor, stats.size) : bytesInMemory(readFileSync(descriptor));
}

export async function readMapFile(file?: string): Promise<ColumnMap> {
  if (!file) return {};
  await requireImportSize(file);
  const map = readColumnMap(await readFile(file));
  if (!map.ok) throw new PlainError(`${file} is not a map.\n${inEnglish(map.problem.detail)}`);
  return map.value;
}

/** Compares inodes, so that links and other spellings of a path count as the same file. */
export async function isSameFile(...files: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(files.map((file) => stat(file, { bigint: true }).catch(() => undefined)));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

/** A message if no shop exists yet. A mistyped DATA_DIR would otherwise create an empty shop, and export or back that up. */
export function describeMissingShop(): string | undefined {
  const exists = process.env.DATABASE_URL || existsSync(dataPath('postgres'));
  return exists ? undefined : `There is no shop in ${dataPath()}, so check DATA_DIR.`;
}
