import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dataPath } from '../environment';
import type { Store } from './store';

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') throw error;
}

export const diskStore: Store = {
  async put(key, bytes) {
    const folder = path.dirname(dataPath(key));
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const tempFile = path.join(/* turbopackIgnore: true */ folder, `.${randomUUID()}`);
    try {
      await writeFile(tempFile, bytes, { mode: 0o600, flush: true });
      await rename(tempFile, dataPath(key));
    } finally {
      await rm(tempFile, { force: true });
    }
  },
  get: (key) => readFile(/* turbopackIgnore: true */ dataPath(key)).catch(ignoreMissing),
  delete: (key) => rm(dataPath(key)).catch(ignoreMissing),
  async list(folder) {
    const names = await readdir(/* turbopackIgnore: true */ dataPath(folder)).catch(ignoreMissing);
    return (names ?? []).map((name) => `${folder}/${name}`);
  },
};
