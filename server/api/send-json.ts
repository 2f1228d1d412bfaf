import { constants, gzipSync } from 'node:zlib';
import { wantsGzip } from '../compress';
import type { Exchange } from './route';

/** TCP sends this much without waiting for a reply, so compressing a smaller answer costs more time than it saves. */
const COMPRESS_FROM_BYTES = 14 * 1024;

export function sendJson(
  { request, response }: Exchange,
  status: number,
  value: unknown,
  type = 'application/json',
): void {
  let body = Buffer.from(JSON.stringify(value));
  if (body.length >= COMPRESS_FROM_BYTES && wantsGzip(request)) {
    body = gzipSync(body, { level: constants.Z_BEST_SPEED });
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
