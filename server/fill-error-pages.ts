import type { IncomingMessage, ServerResponse } from 'node:http';
import { errorMessages } from '@/domain/shared/error-messages';
import { plainMessage, plainPage, type Message } from './plain-message';
import { rewriteBody, type Rewrite } from './rewrite-body';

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
  return (original) => addMessage(String(original), message);
}

/** Hooks into a response, so that it has a readable message if it turns out to be one of those errors. */
export function fillErrorPage(request: IncomingMessage, response: ServerResponse): void {
  if (request.method === 'HEAD' || request.url?.startsWith('/api/')) return;
  rewriteBody(response, () => {
    const rewrite = chooseRewrite(request, response);
    if (rewrite) response.setHeader('Content-Type', 'text/html; charset=utf-8');
    return rewrite;
  });
}
