import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const FOLDERS = [
  'app',
  'cli',
  'components',
  'db',
  'domain',
  'drizzle',
  'infrastructure',
  'server',
  'services',
];
const FILES = ['index.js', 'next.config.js', 'postcss.config.js', 'tsconfig.json'];

/**
 * A hash of everything that a build is made from.
 * @param {string} root
 */
export function hashSource(root) {
  const nested = FOLDERS.flatMap((folder) =>
    readdirSync(path.join(root, folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) =>
        path.relative(root, path.join(parentPath, name)).replaceAll(path.sep, '/'),
      ),
  ).filter((file) => /\.(tsx?|js|json|css|svg|sql)$/.test(file) && !file.endsWith('.test.ts'));
  const { dependencies } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
  const hash = createHash('sha256').update(JSON.stringify(dependencies));
  for (const file of [...FILES, ...nested.sort()])
    hash.update(file).update(readFileSync(path.join(root, file)));
  return hash.digest('hex').slice(0, 16);
}
