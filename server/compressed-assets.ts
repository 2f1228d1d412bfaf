import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { ROOT } from '@/infrastructure/root';

// Next would gzip each script again for every request. Compressing it once with Brotli makes it a sixth smaller. Next has
// no setting for this, so its build folder is read. e2e/server/next-internals.spec.ts fails if an upgrade moves the files.

const FOLDER = path.join(ROOT, '.next/static/chunks');
const TYPES: Record<string, string> = { '.js': 'application/javascript', '.css': 'text/css' };

export function compressAssets(): void {
  for (const name of readdirSync(FOLDER).filter((each) => path.extname(each) in TYPES))
    writeFileSync(path.join(FOLDER, `${name}.br`), brotliCompressSync(readFileSync(path.join(FOLDER, name))));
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
