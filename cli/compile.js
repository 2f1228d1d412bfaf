import { existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { hashSource } from './source-hash.js';

/** A shop that is still running from older source may yet import more of its compiled files. */
const KEEP_OLD_MS = 24 * 60 * 60 * 1_000;

/**
 * Compiles the command line program unless this source is already compiled, and returns the path of its entry point.
 * Compiling once, and not on every run, lets it start in a fraction of a second, and from inside node_modules.
 * @param {string} root
 */
export async function compileCommand(root) {
  const builds = path.join(root, '.build');
  const folder = path.join(builds, hashSource(root));
  if (!existsSync(folder)) {
    const { build, stop } = await import('esbuild');
    const tempFolder = `${folder}.${process.pid}`;
    await build({
      absWorkingDir: root,
      entryPoints: ['cli/main.ts', 'cli/worker.ts'],
      outdir: tempFolder,
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      tsconfig: 'tsconfig.json',
    });
    await stop();
    for (const old of readdirSync(builds).map((name) => path.join(builds, name)))
      if (Date.now() - (statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0) > KEEP_OLD_MS)
        rmSync(old, { recursive: true, force: true });
    try {
      renameSync(tempFolder, folder);
    } catch {
      // Another process got there first, with the same result.
      rmSync(tempFolder, { recursive: true });
    }
  }
  return path.join(folder, 'main.js');
}
