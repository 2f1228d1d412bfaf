import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ROOT } from '@/infrastructure/root';

/** Release 0.2.0, which the targets are ratios to. */
export const RELEASE = '1d8d5f5';

/** The commit to compare this checkout with. */
export const BASELINE = process.env.BENCH_BASELINE ?? RELEASE;
export const BASELINE_NAME = BASELINE === RELEASE ? '0.2.0' : BASELINE;

const BENCH_DIR = process.env.BENCH_DIR ?? path.join(tmpdir(), 'bespoke-bench');

/** Returns a folder in `BENCH_DIR`, and fills it first unless an earlier run did so. */
export async function keptFolder(name: string, fill: (folder: string) => unknown): Promise<string> {
  const folder = path.join(BENCH_DIR, name);
  const stamp = path.join(folder, 'complete');
  if (existsSync(stamp)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await fill(folder);
  writeFileSync(stamp, '');
  return folder;
}

/** The folder that has a commit's source. Its own command installs and builds it when it first runs. */
export function sourceOf(commit: string): Promise<string> {
  return keptFolder(commit, (folder) => {
    const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: Infinity });
    execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  });
}
