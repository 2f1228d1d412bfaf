import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { LRUCache } from 'lru-cache';

interface Answer {
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

/** Far younger than the pages that they copy, so that a copy adds little to a page's age. */
const answers = new LRUCache<string, Answer>({
  maxSize: 16 * 1024 * 1024,
  ttl: 30_000,
  sizeCalculation: ({ body }, url) => body.length + url.length + 2_000,
});
let generation = 0;

export function forgetAnswers(): void {
  generation += 1;
  answers.clear();
}

function record(url: string, response: ServerResponse): void {
  const [began, chunks] = [generation, [] as Buffer[]];
  const isCachedPage = (): boolean =>
    response.statusCode === 200 &&
    response.getHeader('x-nextjs-cache') === 'HIT' &&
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
    if (chunks.length === 0 || began !== generation) return;
    const { 'x-request-id': _id, ...headers } = response.getHeaders();
    const body = Buffer.concat(chunks);
    answers.set(url, { headers: { ...headers, 'content-length': body.length }, body });
  });
}

/**
 * Answers a visitor with the very bytes that Next last sent for a cached page, and says whether it did.
 * Next's routing and compressing a page again cost ten times as much as sending it.
 */
export function replayPage(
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
