import { promisify } from 'node:util';
import { constants, gzip } from 'node:zlib';
import { wantsGzip } from '../compress';
import type { Exchange } from './route';

/** A smaller answer is only a few packets, which arrive together, so compressing it would cost more time than it saved. */
const COMPRESS_FROM_BYTES = 4 * 1024;

const compress = promisify(gzip);

export async function sendJson(
  { request, response }: Exchange,
  status: number,
  value: unknown,
  type = 'application/json',
): Promise<void> {
  let body = Buffer.from(JSON.stringify(value));
  if (body.length >= COMPRESS_FROM_BYTES && wantsGzip(request)) {
    body = await compress(body, { level: constants.Z_BEST_SPEED });
    response.setHeader('Content-Encoding', 'gzip');
  }
  response.writeHead(status, {
    'Content-Type': type,
    'Content-Length': body.length,
    'Cache-Control': 'no-store',
    Vary: 'Accept-Encoding',
  });
  response.end(body);
}
