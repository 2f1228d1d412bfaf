import { existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import path from 'node:path';
import { hashSource } from './source-hash.js';

/** A shop that is still running from older source may yet load more of it. */
const KEEP_OLD_MS = 24 * 60 * 60 * 1_000;

/**
 * Compiles the command unless this source has been, and gives its entry. Compiling once, and not as it loads, is what
 * lets it start in a fraction of a second, and from inside node_modules.
 * @param {string} root
 */
export async function compileCommand(root) {
  const builds = path.join(root, '.build');
  const folder = path.join(builds, hashSource(root));
  if (!existsSync(folder)) {
    const { build, stop } = await import('esbuild');
    const draft = `${folder}.${process.pid}`;
    await build({
      absWorkingDir: root,
      entryPoints: ['cli/main.ts'],
      outdir: draft,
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
      renameSync(draft, folder);
    } catch {
      // Another process got there first, with the same result.
      rmSync(draft, { recursive: true });
    }
  }
  return path.join(folder, 'main.js');
}
