import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { LRUCache } from 'lru-cache';

interface Answer {
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

/** Compressed, a page takes a tenth of the room that it does in Next's cache, so most are kept here. */
const answers = new LRUCache<string, Answer>({
  maxSize: 32 * 1024 * 1024,
  ttl: 5 * 60 * 1_000,
  sizeCalculation: ({ body }, key) => body.length + key.length + 2_000,
});

/** Next lets a request share a render that is under way, which this soon after a change may have begun before it. */
const SETTLING_MS = 10_000;
let changedAt = -SETTLING_MS;

export function emptyResponseCache(): void {
  changedAt = performance.now();
  answers.clear();
}

function record(key: string, response: ServerResponse): void {
  const [began, chunks] = [performance.now(), [] as Buffer[]];
  const sources = began - changedAt > SETTLING_MS ? ['HIT', 'MISS'] : ['HIT'];
  const isCachedPage = (): boolean =>
    response.statusCode === 200 &&
    sources.includes(String(response.getHeader('x-nextjs-cache'))) &&
    !response.hasHeader('set-cookie');
  for (const method of ['write', 'end'] as const) {
    const original = response[method].bind(response) as (...args: unknown[]) => never;
    response[method] = (chunk?: unknown, ...rest: unknown[]) => {
      if ((typeof chunk === 'string' || chunk instanceof Uint8Array) && isCachedPage())
        chunks.push(Buffer.from(chunk));
      return original(chunk, ...rest);
    };
  }
  response.once('finish', () => {
    if (chunks.length === 0 || changedAt > began) return;
    const { 'x-request-id': _id, ...headers } = response.getHeaders();
    const body = Buffer.concat(chunks);
    answers.set(key, { headers: { ...headers, 'content-length': body.length }, body });
  });
}

/**
 * Answers a visitor with the very bytes that Next last sent for a cached page, and says whether it did.
 * Next's routing and compressing a page again cost ten times as much as sending it.
 */
export function sendCachedResponse(
  { method, url = '', headers }: IncomingMessage,
  response: ServerResponse,
): boolean {
  if (method !== 'GET' || headers.rsc || headers.cookie?.includes('session=') || /^\/(api|_next)\//.test(url))
    return false;
  const key = `${headers['accept-encoding']} ${url}`;
  const answer = answers.get(key);
  if (!answer) record(key, response);
  else if (answer.headers.etag && headers['if-none-match'] === answer.headers.etag)
    response.writeHead(304, answer.headers).end();
  else response.writeHead(200, answer.headers).end(answer.body);
  return answer !== undefined;
}
