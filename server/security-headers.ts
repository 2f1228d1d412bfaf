import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import onHeaders from 'on-headers';
import { sharedRenders } from '@/infrastructure/cache/shared-render';
import { siteUrl, stripeApiUrl } from '@/infrastructure/environment';

/** A response that is not a page may run and load nothing, even if a browser is tricked into showing it as a page. */
const NON_PAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

/** Makes a function that gives a response its security and caching headers. */
export function createHeaderSetter({
  dev,
}: {
  dev: boolean;
}): (request: IncomingMessage, response: ServerResponse) => void {
  const fixedHeaders = new Map([
    ['X-Content-Type-Options', 'nosniff'],
    ['X-Frame-Options', 'SAMEORIGIN'],
    // An order's URL holds its token, which must not reach the sites that we link to.
    ['Referrer-Policy', 'same-origin'],
    ['Permissions-Policy', 'camera=(), microphone=(), geolocation=()'],
  ]);
  if (siteUrl().protocol === 'https:') fixedHeaders.set('Strict-Transport-Security', 'max-age=31536000');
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
    // A cached page is the same for everyone, so it cannot have a nonce.
    const isShared = sharedRenders.getStore() !== undefined;
    // Next reads the nonce for its scripts from this header of the request.
    const nonce = `'nonce-${randomUUID()}'`;
    if (!isShared) request.headers['content-security-policy'] = `script-src ${nonce}`;

    onHeaders(response, () => {
      response.setHeaders(fixedHeaders);
      const type = String(response.getHeader('Content-Type'));
      const inlineScripts = isShared ? "'unsafe-inline'" : nonce;
      const scripts = dev ? "'unsafe-inline' 'unsafe-eval'" : inlineScripts;
      if (type.startsWith('text/html'))
        response.setHeader('Content-Security-Policy', `${pagePolicy}; script-src 'self' ${scripts}`);
      else if (response.statusCode !== 304 && type !== 'application/pdf')
        response.setHeader('Content-Security-Policy', NON_PAGE_POLICY);
    });
  };
}
