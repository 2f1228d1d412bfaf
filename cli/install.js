import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { faultExitCode } from './exit-codes.js';

/**
 * @param {string} folder
 * @returns {{ version?: string, dependencies?: Record<string, string>, devDependencies?: Record<string, string> }}
 */
function readManifest(folder) {
  const file = path.join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/**
 * Installs a checkout's packages if any is missing or at another version.
 * @param {string} root
 * @param {{ dev?: boolean }} [needs] Whether the packages for development must be there too.
 */
export function installMissing(root, { dev = false } = {}) {
  if (!existsSync(path.join(root, 'package-lock.json'))) return;
  const { dependencies, devDependencies } = readManifest(root);
  const wanted = Object.entries({ ...dependencies, ...(dev ? devDependencies : {}) });
  if (
    wanted.every(([name, version]) => readManifest(path.join(root, 'node_modules', name)).version === version)
  )
    return;

  console.error('Installing packages…');
  // Standard output is kept clear for commands whose result goes there.
  const { status } = spawnSync('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) {
    console.error('The packages could not be installed; npm gave the cause above.');
    process.exit(faultExitCode());
  }
}
