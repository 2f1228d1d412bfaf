import type { IncomingMessage, ServerResponse } from 'node:http';
import { unzipSync } from 'node:zlib';
import onHeaders from 'on-headers';
import { errorMessages } from '@/domain/shared/error-messages';
import { plainMessage, plainPage } from './plain-message';

const messages = new Map([
  [404, errorMessages.notFound],
  [500, errorMessages.fault],
]);

/** Next sends an error page with an empty body for its scripts to fill (vercel/next.js#62228). This adds the words for a browser that runs none. */
export function fillErrorPage(
  { method, url = '', headers }: IncomingMessage,
  response: ServerResponse,
): void {
  if (method === 'HEAD' || url.startsWith('/api/')) return;
  const [write, end] = [response.write.bind(response), response.end.bind(response)];
  let finish: ((sent: Buffer) => string) | undefined;
  const chunks: Buffer[] = [];

  onHeaders(response, () => {
    // A form from before an upgrade, sent without JavaScript, would get one line in Next's own terms.
    if (response.hasHeader('x-nextjs-action-not-found') && !headers['next-action']) {
      for (const name of ['Content-Encoding', 'Content-Length']) response.removeHeader(name);
      response.setHeader('Content-Type', 'text/html; charset=utf-8');
      finish = () => plainPage(errorMessages.outdatedForm);
      return;
    }
    const message = messages.get(response.statusCode);
    if (!message || !String(response.getHeader('Content-Type')).startsWith('text/html')) return;
    const isCompressed = response.hasHeader('Content-Encoding');
    for (const name of ['Content-Encoding', 'Content-Length']) response.removeHeader(name);
    finish = (sent) =>
      String(isCompressed ? unzipSync(sent) : sent).replace(
        /<html id="__next_error__">.*?<body>/s,
        (start) => `${start}<noscript>${plainMessage(message)}</noscript>`,
      );
  });
  response.write = (chunk, ...rest: never[]) =>
    finish ? chunks.push(Buffer.from(chunk)) > 0 : write(chunk, ...rest);
  response.end = (chunk?: string | Uint8Array | (() => void), ...rest: never[]) => {
    if (!finish || response.writableEnded) return end(chunk, ...rest);
    if (chunk && typeof chunk !== 'function') chunks.push(Buffer.from(chunk));
    return end(finish(Buffer.concat(chunks)));
  };
}
