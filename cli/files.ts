import { readFile, stat } from 'node:fs/promises';
import { limits } from '@/domain/limits';
import { readColumnMap, type ColumnMap } from '@/services/importers/table/column-map';
import { PlainError } from '@/services/plain-error';

/** Gives its size. */
export async function requireFile(file: string): Promise<number> {
  const stats = await stat(file).catch(() => undefined);
  if (!stats) throw new PlainError(`There is no file at ${file}.`);
  if (stats.isDirectory()) throw new PlainError(`${file} is a folder, and a file is needed.`);
  return stats.size;
}

export async function readWhole(file: string): Promise<Buffer> {
  if ((await requireFile(file)) > limits.importBytes)
    throw new PlainError(
      `${file} is larger than ${limits.importBytes / 1024 / 1024} MB, so split it into several files.`,
    );
  return readFile(file);
}

export async function readMapFile(file?: string): Promise<ColumnMap> {
  const map = file ? readColumnMap(await readWhole(file)) : undefined;
  if (map?.ok === false) throw new PlainError(`${file} is not a map.\n${map.problem.detail}`);
  return map?.value ?? {};
}
