import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { stage } from '@/cli/stage.js';
import { ROOT } from '@/infrastructure/root';

/**
 * Installs what `npm pack` makes into a folder, and returns the package's own folder. To save minutes, it links the
 * declared dependencies and the build from this checkout. The shop uses that build only if the packed source is the same.
 */
export function installTarball(project: string) {
  const modules = path.join(project, 'node_modules');
  const installed = path.join(modules, 'bespoke-shop');
  mkdirSync(installed, { recursive: true });
  const packed = execFileSync('npm', ['pack', '--silent', '--pack-destination', project], { cwd: ROOT });
  execFileSync('tar', ['-xzf', path.join(project, String(packed).trim()), '--strip-components=1'], {
    cwd: installed,
  });

  const { dependencies } = JSON.parse(readFileSync(path.join(installed, 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    mkdirSync(path.dirname(path.join(modules, name)), { recursive: true });
    symlinkSync(path.join(ROOT, 'node_modules', name), path.join(modules, name));
  }
  symlinkSync(path.join(ROOT, '.next'), path.join(stage(installed), '.next'));
  return installed;
}
