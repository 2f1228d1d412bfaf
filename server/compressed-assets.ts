import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { ROOT } from '@/infrastructure/root';

// Next would gzip each script again for each browser. Brotli, once, is a sixth smaller.

const FOLDER = path.join(ROOT, '.next/static/chunks');
const TYPES: Record<string, string> = { '.js': 'application/javascript', '.css': 'text/css' };

export function compressAssets(): void {
  for (const name of readdirSync(FOLDER).filter((each) => path.extname(each) in TYPES))
    writeFileSync(path.join(FOLDER, `${name}.br`), brotliCompressSync(readFileSync(path.join(FOLDER, name))));
}

/** Makes a function that answers a request for one of them, and says whether it did. */
export function createAssetSender(): (request: IncomingMessage, response: ServerResponse) => boolean {
  const names = existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => name.endsWith('.br')) : [];
  const assets = new Map(
    names.map((name) => [
      `/_next/static/chunks/${path.basename(name, '.br')}`,
      readFileSync(path.join(FOLDER, name)),
    ]),
  );
  return ({ method, url = '', headers }, response) => {
    const body = method === 'GET' && /\bbr\b(?!;)/.test(headers['accept-encoding'] ?? '') && assets.get(url);
    if (!body) return false;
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
