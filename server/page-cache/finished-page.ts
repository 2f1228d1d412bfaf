import { createHash } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import type { Rendered } from './render-apart';

/**
 * React reports an error in the page's data, and the status may still be 200. Next's own digests stand for a redirect or
 * a missing page. e2e/server/page-cache.spec.ts fails if an upgrade changes this.
 */
const RENDER_ERROR = /:E\{\\?"digest\\?":\\?"(?!NEXT_)/;

export function hasFailed({ status, body }: Rendered): boolean {
  return status >= 500 || RENDER_ERROR.test(body.toString('latin1'));
}

/** Does everything to a response that need be done only once, however often it is sent. */
export function finishPage({ status, headers, body: plain }: Rendered, isGzip: boolean): Rendered {
  // A small buffer is a slice of a larger one, all of which it would keep in memory.
  const body = Buffer.from(new Uint8Array(isGzip ? gzipSync(plain) : plain).buffer);
  const { 'transfer-encoding': _chunked, vary, ...kept } = headers;
  return {
    status,
    body,
    headers: {
      ...kept,
      // A proxy would miss changes, and would not know who is signed in, so it must ask every time.
      'cache-control': 'no-cache',
      'content-length': body.length,
      vary: [vary ?? [], 'Accept-Encoding'].flat().join(', '),
      ...(isGzip && { 'content-encoding': 'gzip' }),
      ...(status === 200 && { etag: `"${createHash('sha1').update(body).digest('base64url')}"` }),
    },
  };
}

export function sendPage(
  { status, headers, body }: Rendered,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const isUnchanged = headers.etag && request.headers['if-none-match']?.includes(headers.etag);
  if (isUnchanged) response.writeHead(304, headers).end();
  else response.writeHead(status, headers).end(body);
}
