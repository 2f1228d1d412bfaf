import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { ROOT } from '@/infrastructure/root';

// Compressing a script once with Brotli, and not for every request with gzip, makes it a sixth smaller. Next has
// no setting for this, so its build folder is read. e2e/server/next-internals.spec.ts fails if an upgrade moves the files.

const FOLDER = path.join(ROOT, '.next/static/chunks');
const TYPES: Record<string, string> = { '.js': 'application/javascript', '.css': 'text/css' };

/**
 * Has Chrome compile a whole script in the background while it downloads. Otherwise each function is compiled at its
 * first call, on the main thread, which is most of the longest pause that a page causes. Other browsers ignore it.
 */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** Finishes the scripts and stylesheets of a new build. */
export function compressAssets(): void {
  for (const name of readdirSync(FOLDER).filter((each) => path.extname(each) in TYPES)) {
    const file = path.join(FOLDER, name);
    if (name.endsWith('.js')) writeFileSync(file, COMPILE_HINT + readFileSync(file, 'utf8'));
    writeFileSync(`${file}.br`, brotliCompressSync(readFileSync(file)));
  }
}

/** Makes a function that sends a compressed script or stylesheet if the request is for one, and returns whether it did. */
export function createAssetSender(): (request: IncomingMessage, response: ServerResponse) => boolean {
  const names = existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => name.endsWith('.br')) : [];
  const assets = new Map(
    names.map((name) => [
      `/_next/static/chunks/${path.basename(name, '.br')}`,
      readFileSync(path.join(FOLDER, name)),
    ]),
  );
  return ({ method, url = '', headers }, response) => {
    const acceptsBrotli = /\bbr\b(?!;)/.test(headers['accept-encoding'] ?? '');
    const body = assets.get(url);
    if (method !== 'GET' || !acceptsBrotli || !body) return false;
    response.writeHead(200, {
      'Content-Type': `${TYPES[path.extname(url)]}; charset=utf-8`,
      'Content-Encoding': 'br',
      'Content-Length': body.length,
      'Cache-Control': 'public, max-age=31536000, immutable',
      'X-Content-Type-Options': 'nosniff',
      Vary: 'Accept-Encoding',
    });
    response.end(body);
    return true;
  };
}
