import type { IncomingMessage, ServerResponse } from 'node:http';
import { errorMessages } from '@/domain/shared/error-messages';

type Request = Pick<IncomingMessage, 'method' | 'url' | 'headers'>;

/** Puts right the two things that Next gets wrong behind a proxy, whichever headers that proxy sends. */
export function correctProxyHeaders({ headers }: Request, site: URL): void {
  // Next takes a form only if its Origin is the host that it was given, and by default nginx gives its upstream's.
  if (headers.origin === site.origin) headers['x-forwarded-host'] = site.host;
  // When a form redirects, Next fetches the next page from this server, which speaks only HTTP.
  delete headers['x-forwarded-proto'];
}

/** The comparison that Next makes. The API makes its own, and answers in JSON. */
export function isForeignForm({ method, url = '', headers }: Request): boolean {
  const { origin, host, 'x-forwarded-host': forwarded = host } = headers;
  if (method !== 'POST' || origin === undefined || /^\/(api\/|admin\/uploads)/.test(url)) return false;
  return !URL.canParse(origin) || new URL(origin).host !== String(forwarded).split(',')[0]?.trim();
}

/** Answers a form from another site, which Next would treat as a fault. Says whether it did. */
export function refuseForeignForm(request: IncomingMessage, response: ServerResponse): boolean {
  if (!isForeignForm(request)) return false;
  console.warn(
    `A form from ${request.headers.origin?.slice(0, 100)} was refused. If that is this shop's address, set SITE_URL to it.`,
  );
  // Next's script passes on the text of an answer only if its type is exactly this.
  response.writeHead(403, { 'Content-Type': 'text/plain' }).end(errorMessages.foreignForm.text);
  return true;
}
