import type { IncomingMessage, ServerResponse } from 'node:http';
import { unzipSync } from 'node:zlib';
import onHeaders from 'on-headers';
import { errorMessages } from '@/domain/shared/error-messages';
import { plainMessage, plainPage, type Message } from './plain-message';

// Next has no supported way to show two kinds of error to a browser without JavaScript, so its responses are rewritten.
//
// - When a page throws or calls `notFound()`, Next sends an empty body for its scripts to fill (vercel/next.js#62228).
//   e2e/server/next-internals.spec.ts (404) and faults.spec.ts (500) fail if an upgrade changes that page's markup.
// - When a form names a server action from an earlier build, Next answers with one line of jargon before any code of ours
//   runs. e2e/journeys/upgrading.spec.ts fails if an upgrade changes the undocumented header that marks this answer.

const EMPTY_PAGE_START = /<html id="__next_error__">.*?<body>/s;

const messagesByStatus = new Map([
  [404, errorMessages.notFound],
  [500, errorMessages.fault],
]);

/** Makes the body to send from the body that Next wrote. */
type Rewrite = (original: Buffer) => string;

function addMessage(html: string, message: Message): string {
  return html.replace(EMPTY_PAGE_START, (start) => `${start}<noscript>${plainMessage(message)}</noscript>`);
}

function chooseRewrite(request: IncomingMessage, response: ServerResponse): Rewrite | undefined {
  const wasSentByScript = Boolean(request.headers['next-action']);
  if (response.hasHeader('x-nextjs-action-not-found') && !wasSentByScript)
    return () => plainPage(errorMessages.outdatedForm);

  const message = messagesByStatus.get(response.statusCode);
  const isPage = String(response.getHeader('Content-Type')).startsWith('text/html');
  if (!message || !isPage) return undefined;
  const isCompressed = response.hasHeader('Content-Encoding');
  return (original) => addMessage(String(isCompressed ? unzipSync(original) : original), message);
}

/** Hooks into a response, so that it has a readable message if it turns out to be one of those errors. */
export function fillErrorPage(request: IncomingMessage, response: ServerResponse): void {
  if (request.method === 'HEAD' || request.url?.startsWith('/api/')) return;
  const write = response.write.bind(response);
  const end = response.end.bind(response);
  const chunks: Buffer[] = [];
  let rewrite: Rewrite | undefined;

  onHeaders(response, () => {
    rewrite = chooseRewrite(request, response);
    if (!rewrite) return;
    response.removeHeader('Content-Encoding');
    response.removeHeader('Content-Length');
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
  });
  response.write = (chunk, ...rest: never[]) => {
    if (!rewrite) return write(chunk, ...rest);
    chunks.push(Buffer.from(chunk));
    return true;
  };
  response.end = (chunk?: string | Uint8Array | (() => void), ...rest: never[]) => {
    if (!rewrite || response.writableEnded) return end(chunk, ...rest);
    if (chunk && typeof chunk !== 'function') chunks.push(Buffer.from(chunk));
    return end(rewrite(Buffer.concat(chunks)));
  };
}
