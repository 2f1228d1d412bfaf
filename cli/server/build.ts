import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { withFileLock } from '@/services/file-lock';
import { PlainError } from '@/services/plain-error';
import { defer } from '../lifetime';

export const ROOT = path.resolve(import.meta.dirname, '../..');

const SOURCE_FOLDERS = ['app', 'components', 'db', 'domain', 'services'];
const SOURCE_FILES = ['package.json', 'next.config.js', 'postcss.config.js', 'tsconfig.json'];
const STAMP = path.join(ROOT, '.next/bespoke-source-hash');

function hashSource(): string {
  const nested = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
      path.join(folder, file),
    ),
  ).filter((file) => /\.(tsx?|js|json|css|svg)$/.test(file) && !file.endsWith('.test.ts'));
  const hash = createHash('sha256');
  for (const file of [...SOURCE_FILES, ...nested.sort()])
    hash.update(file).update(readFileSync(path.join(ROOT, file)));
  return hash.digest('hex');
}

async function build(): Promise<void> {
  console.log('Building the shop, which takes about a minute…');
  const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
  const child = spawn(process.execPath, [next, 'build'], { cwd: ROOT, stdio: ['ignore', 'pipe', 'pipe'] });
  defer(() => child.kill());
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk));
  const [code] = await once(child, 'close');
  if (code !== 0)
    throw new PlainError(`${Buffer.concat(output).toString()}\nThe build failed; the cause is above.`);
}

/** Builds unless the last build was made from exactly this source. */
export async function buildIfStale(): Promise<void> {
  const hash = hashSource();
  const isFresh = (): boolean => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === hash;
  if (isFresh()) return;

  await withFileLock(path.join(ROOT, '.next'), async () => {
    if (isFresh()) return;
    rmSync(STAMP, { force: true });
    await build();
    writeFileSync(STAMP, hash);
  });
}
