import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { LRUCache } from 'lru-cache';

// Next's routing, and compressing a cached page again, cost ten times as much as sending it. So the finished response is
// cached here, in front of Next. This uses only the `x-nextjs-cache` and `rsc` headers, which Next documents for caches.

interface CachedResponse {
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

/** A compressed page takes a tenth of the memory that it does in Next's cache, so most pages fit here. */
const responses = new LRUCache<string, CachedResponse>({
  maxSize: 32 * 1024 * 1024,
  ttl: 5 * 60 * 1_000,
  sizeCalculation: ({ body }, key) => body.length + key.length + 2_000,
});

/** Next lets requests share a render that is in progress. For this long after a change, a fresh render may predate it. */
const SETTLING_MS = 10_000;
let changedAt = -SETTLING_MS;

export function emptyResponseCache(): void {
  changedAt = performance.now();
  responses.clear();
}

/** Copies the response as it is written, and caches it if it is a page that Next itself caches. */
function record(key: string, response: ServerResponse): void {
  const startedAt = performance.now();
  const chunks: Buffer[] = [];
  const trustedStates = startedAt - changedAt > SETTLING_MS ? ['HIT', 'MISS'] : ['HIT'];
  const isCacheable = (): boolean =>
    response.statusCode === 200 &&
    trustedStates.includes(String(response.getHeader('x-nextjs-cache'))) &&
    !response.hasHeader('set-cookie');
  for (const method of ['write', 'end'] as const) {
    const original = response[method].bind(response) as (...args: unknown[]) => never;
    response[method] = (chunk?: unknown, ...rest: unknown[]) => {
      if ((typeof chunk === 'string' || chunk instanceof Uint8Array) && isCacheable())
        chunks.push(Buffer.from(chunk));
      return original(chunk, ...rest);
    };
  }
  response.once('finish', () => {
    if (chunks.length === 0 || changedAt > startedAt) return;
    const { 'x-request-id': _id, ...headers } = response.getHeaders();
    const body = Buffer.concat(chunks);
    responses.set(key, { headers: { ...headers, 'content-length': body.length }, body });
  });
}

/** Sends a signed-out visitor the cached response, and returns true. If there is none, it records the one that Next sends. */
export function sendCachedResponse(
  { method, url = '', headers }: IncomingMessage,
  response: ServerResponse,
): boolean {
  const isPageRequest = method === 'GET' && !headers.rsc && !/^\/(api|_next)\//.test(url);
  if (!isPageRequest || headers.cookie?.includes('session=')) return false;

  const key = `${headers['accept-encoding']} ${url}`;
  const cached = responses.get(key);
  if (!cached) {
    record(key, response);
    return false;
  }
  if (cached.headers.etag && headers['if-none-match'] === cached.headers.etag)
    response.writeHead(304, cached.headers).end();
  else response.writeHead(200, cached.headers).end(cached.body);
  return true;
}
