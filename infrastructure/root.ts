import { existsSync } from 'node:fs';
import path from 'node:path';

function findRoot(folder: string): string {
  return existsSync(path.join(folder, 'next.config.js')) || folder === path.dirname(folder)
    ? folder
    : findRoot(path.dirname(folder));
}

/** The project's own folder, whether this runs from source or compiled. Pages cannot use it: Next's bundles have no folder. */
export const ROOT = findRoot(import.meta.dirname);

export const MIGRATIONS = path.join(ROOT, 'drizzle');
