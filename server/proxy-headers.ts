import type { IncomingMessage, ServerResponse } from 'node:http';
import { errorTranslator } from '@/services/words/error-translator';

type Request = Pick<IncomingMessage, 'method' | 'url' | 'headers'>;

// Next's setting for proxies, `serverActions.allowedOrigins`, is fixed by the build, but SITE_URL is known only when the
// shop starts. So the request's headers are adjusted before Next reads them. e2e/server/next-internals.spec.ts fails if
// an upgrade changes how Next uses them.

/** Makes forms work behind a proxy, whichever headers that proxy sends. */
export function correctProxyHeaders({ headers }: Request, site: URL): void {
  // Next accepts a form only if its Origin matches the host header, and by default nginx sends the upstream's host.
  if (headers.origin === site.origin) headers['x-forwarded-host'] = site.host;
  // When a form redirects, Next fetches the next page from this server, which speaks only HTTP.
  delete headers['x-forwarded-proto'];
}

/** Repeats Next's check that a form comes from this site. The API and uploads make their own check, and answer in JSON. */
export function isForeignForm({ method, url = '', headers }: Request): boolean {
  const { origin, host, 'x-forwarded-host': forwarded = host } = headers;
  if (method !== 'POST' || origin === undefined || /^\/(api\/|admin\/uploads)/.test(url)) return false;
  return !URL.canParse(origin) || new URL(origin).host !== String(forwarded).split(',')[0]?.trim();
}

/** Refuses a form from another site, which Next would answer with a 500. Returns whether it sent a response. */
export function refuseForeignForm(request: IncomingMessage, response: ServerResponse): boolean {
  if (!isForeignForm(request)) return false;
  console.warn(
    `A form from ${request.headers.origin?.slice(0, 100)} was refused. If that is this shop's address, set SITE_URL to it.`,
  );
  // Next's client code uses the body as the error's message only if the type has no charset.
  const type = request.headers['next-action'] ? 'text/plain' : 'text/plain; charset=utf-8';
  response.writeHead(403, { 'Content-Type': type });
  void errorTranslator().then((t) => response.end(t('forms.foreignForm')));
  return true;
}
