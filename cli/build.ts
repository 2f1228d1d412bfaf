import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { withFileLock } from '@/infrastructure/file-lock';
import { onExit } from '@/infrastructure/lifetime';
import { PlainError } from '@/infrastructure/plain-error';
import { ROOT } from '@/infrastructure/root';
import { compressAssets } from '@/server/compressed-assets';
import { hashSource } from './source-hash.js';

const STAMP = path.join(ROOT, '.next/bespoke-source-hash');

/**
 * Instances that each build the same source must agree on the ids of their server actions, which Next derives from this
 * key. The key protects no secret, so it can come from the source's hash.
 */
function buildEnvironment(hash: string): NodeJS.ProcessEnv {
  const key = createHash('sha256').update(hash).digest('base64');
  return {
    ...process.env,
    NODE_ENV: 'production',
    NEXT_TELEMETRY_DISABLED: '1',
    BESPOKE_BUILD_ID: hash,
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: key,
  };
}

function nextCommand(): string {
  const manifest = createRequire(import.meta.url).resolve('next/package.json');
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: { next: string } };
  return path.join(path.dirname(manifest), bin.next);
}

async function build(hash: string): Promise<void> {
  console.log('Building the shop, which takes about a minute…');
  const child = spawn(process.execPath, [nextCommand(), 'build'], {
    cwd: ROOT,
    env: buildEnvironment(hash),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  onExit(() => child.kill());
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk));
  const [code] = await once(child, 'close');
  if (code !== 0)
    throw new PlainError(`${Buffer.concat(output).toString()}\nThe build failed; the cause is above.`);
}

/** Builds unless the last build was made from exactly this source. */
export async function buildIfStale(): Promise<void> {
  const hash = hashSource(ROOT);
  const isFresh = (): boolean => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash;
  if (isFresh()) return;

  await withFileLock(path.join(ROOT, '.next'), async () => {
    if (isFresh()) return;
    rmSync(STAMP, { force: true });
    await build(hash);
    compressAssets();
    writeFileSync(STAMP, hash);
  });
}
