import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import onHeaders from 'on-headers';
import { siteUrl, stripeApiUrl } from '@/infrastructure/environment';

/** Whatever is not a page can run nothing and load nothing, even if a browser is talked into showing it as one. */
const INERT = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

/** Makes a function that gives a response its security and caching headers. */
export function createHeaderSetter({
  dev,
}: {
  dev: boolean;
}): (request: IncomingMessage, response: ServerResponse) => void {
  const always = new Map([
    ['X-Content-Type-Options', 'nosniff'],
    ['X-Frame-Options', 'SAMEORIGIN'],
    // An order's address holds its token, which must not reach the sites that we link to.
    ['Referrer-Policy', 'same-origin'],
    ['Permissions-Policy', 'camera=(), microphone=(), geolocation=()'],
  ]);
  if (siteUrl().protocol === 'https:') always.set('Strict-Transport-Security', 'max-age=31536000');
  const pagePolicy = [
    "default-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'self'",
    // Without JavaScript, the checkout's form is redirected to the card page.
    `form-action 'self' https: ${stripeApiUrl()?.origin ?? ''}`.trim(),
    "script-src-attr 'none'",
  ].join('; ');

  return (request, response) => {
    // Next reads the nonce for its scripts from this header of the request.
    const nonce = `'nonce-${randomUUID()}'`;
    request.headers['content-security-policy'] = `script-src ${nonce}`;

    onHeaders(response, () => {
      response.setHeaders(always);
      const type = String(response.getHeader('Content-Type'));
      // A cached page is the same for everyone, so it can have no nonce. No signed-in page is cached.
      const isShared = response.hasHeader('x-nextjs-cache') || response.hasHeader('x-nextjs-prerender');
      const scripts = dev ? "'unsafe-inline' 'unsafe-eval'" : isShared ? "'unsafe-inline'" : nonce;
      if (type.startsWith('text/html'))
        response.setHeader('Content-Security-Policy', `${pagePolicy}; script-src 'self' ${scripts}`);
      else if (response.statusCode !== 304 && type !== 'application/pdf')
        response.setHeader('Content-Security-Policy', INERT);

      // Next offers its cached pages and redirects to other caches for a year. They would not hear of a change, and
      // would show the visitors' page to someone signed in, so they are told to ask each time.
      if (String(response.getHeader('Cache-Control')).includes('s-maxage'))
        response.setHeader('Cache-Control', 'no-cache');
    });
  };
}
