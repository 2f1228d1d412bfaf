import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { message } from '@/domain/shared/phrase';
import { errorTranslator } from '@/services/words/error-translator';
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
  [404, { heading: message('errorPages.notFoundHeading'), text: message('errorPages.notFoundText') }],
  [500, { heading: message('errorPages.faultHeading'), text: message('errorPages.faultText') }],
]);

const OUTDATED_FORM = {
  heading: message('serverErrors.outdatedFormHeading'),
  text: message('serverErrors.outdatedFormText'),
};

async function addMessage(html: string, shown: Message): Promise<string> {
  if (!EMPTY_PAGE_START.test(html)) return html;
  const t = await errorTranslator();
  return html.replace(EMPTY_PAGE_START, (start) => `${start}<noscript>${plainMessage(t, shown)}</noscript>`);
}

function chooseRewrite(request: IncomingMessage, response: ServerResponse): Rewrite | undefined {
  const wasSentByScript = Boolean(request.headers['next-action']);
  if (response.hasHeader('x-nextjs-action-not-found') && !wasSentByScript)
    return async () => plainPage(await errorTranslator(), OUTDATED_FORM);

  const shown = messagesByStatus.get(response.statusCode);
  const isPage = String(response.getHeader('Content-Type')).startsWith('text/html');
  if (!shown || !isPage) return undefined;
  return (original) => addMessage(String(original), shown);
}

/** Hooks into a response, so that it has a readable message if it turns out to be one of those errors. */
export function fillErrorPage(request: IncomingMessage, response: ServerResponse): void {
  if (request.method === 'HEAD' || request.url?.startsWith('/api/')) return;
  // Whatever ends the response may do so outside the request's scope, which has its language.
  const inScope = AsyncLocalStorage.snapshot();
  rewriteBody(response, () => {
    const rewrite = chooseRewrite(request, response);
    if (rewrite) response.setHeader('Content-Type', 'text/html; charset=utf-8');
    return rewrite && ((original) => inScope(rewrite, original));
  });
}
