import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { dataPath } from '@/infrastructure/environment';
import { PlainError } from '@/infrastructure/plain-error';
import { readColumnMap, type ColumnMap } from '@/services/imports/table/column-map';

/** Gives its size. */
export async function requireFile(file: string): Promise<number> {
  const stats = await stat(file).catch(() => undefined);
  if (!stats) throw new PlainError(`There is no file at ${file}.`);
  if (stats.isDirectory()) throw new PlainError(`${file} is a folder, and a file is needed.`);
  return stats.size;
}

export async function readImportFile(file: string): Promise<Buffer> {
  if ((await requireFile(file)) > limits.importBytes)
    throw new PlainError(
      `${file} is larger than ${inMegabytes(limits.importBytes)} MB, so split it into several files.`,
    );
  return readFile(file);
}

export async function readMapFile(file?: string): Promise<ColumnMap> {
  const map = file ? readColumnMap(await readImportFile(file)) : undefined;
  if (map?.ok === false) throw new PlainError(`${file} is not a map.\n${map.problem.detail}`);
  return map?.value ?? {};
}

/** Sees through links, and other spellings of a path. */
export async function isSameFile(...files: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(files.map((file) => stat(file, { bigint: true }).catch(() => undefined)));
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

/** A mistaken DATA_DIR makes an empty shop, which a command that only reads must not pass off as the real one. */
export function describeMissingShop(): string | undefined {
  const exists = process.env.DATABASE_URL || existsSync(dataPath('postgres'));
  return exists ? undefined : `There is no shop in ${dataPath()}, so check DATA_DIR.`;
}
