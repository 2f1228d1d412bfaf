// Runs the suites: all of them, or one with its runner's own arguments, as in `npm test -- browser basket`.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { installMissing } from '../cli/install.js';

const root = path.resolve(import.meta.dirname, '..');

/** @type {Record<string, string[]>} */
const suites = {
  unit: ['node_modules/vitest/vitest.mjs', 'run', '--project=unit'],
  database: ['node_modules/vitest/vitest.mjs', 'run', '--project=database'],
  browser: ['node_modules/@playwright/test/cli.js', 'test'],
};

const [name, ...rest] = process.argv.slice(2);
if (name && !suites[name]) {
  console.error(`There is no suite "${name}". Choose from: ${Object.keys(suites).join(', ')}.`);
  process.exit(1);
}

installMissing(root, { dev: true });
for (const [suite, command] of Object.entries(suites)) {
  if (name && name !== suite) continue;
  const { status } = spawnSync(process.execPath, [...command, ...rest], { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
