import type { IncomingMessage, ServerResponse } from 'node:http';
import { gzipSync } from 'node:zlib';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { rewriteBody } from './rewrite-body';

// Next's own compression takes a trip through the thread pool, and a packet, for each small piece that React writes. That
// costs more than the compressing does. No page here is of use until it is whole, so each is compressed in one go.

const TEXT_TYPE = /^(text\/(html|x-component|css)|application\/javascript|image\/svg\+xml)\b/;

/** A file larger than this would hold up other requests while it was compressed. */
const MAX_BYTES = 2 * 1024 * 1024;

/** Half the time of the default level, for a page that is a tenth larger. */
const LEVEL = 3;

export function wantsGzip({ method, headers, headersDistinct }: IncomingMessage): boolean {
  // After a form redirects, Next fetches the next page from this server, and passes on the header that we gave the form.
  const isFromNext = CLIENT_IP_HEADER in headersDistinct;
  const acceptsGzip = /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/.test(headers['accept-encoding'] ?? '');
  return acceptsGzip && method !== 'HEAD' && !isFromNext;
}

function isCompressible(response: ServerResponse): boolean {
  return (
    ![204, 206, 304].includes(response.statusCode) &&
    TEXT_TYPE.test(String(response.getHeader('Content-Type'))) &&
    !response.hasHeader('Content-Encoding') &&
    Number(response.getHeader('Content-Length') ?? 0) <= MAX_BYTES
  );
}

/** Hooks into a response, so that it is sent as gzip if it turns out to be a page, a script, a stylesheet or a drawing. */
export function compressResponse(request: IncomingMessage, response: ServerResponse): void {
  if (!wantsGzip(request)) return;
  rewriteBody(response, () => {
    if (!isCompressible(response)) return undefined;
    response.setHeader('Content-Encoding', 'gzip');
    response.appendHeader('Vary', 'Accept-Encoding');
    return (body) => gzipSync(body, { level: LEVEL });
  });
}
