import type { IncomingMessage } from 'node:http';
import { withoutPrefix } from '@/domain/languages/addresses';
import { prefixOf } from '@/domain/languages/language';
import { isOwnRoute } from '@/domain/shared/paths';

/** What of a request a shared page is rendered from. All of it is in the page's cache key. */
export interface PageRequest {
  url: string;
  /** Whether Next's router is asking for the page's data, and not a browser for its HTML. */
  isRouter: boolean;
}

const ROUTER_HASH = /[?&]_rsc(=[^&]*)?$/;

/** Describes a request that may be for a public page, or returns undefined if it cannot be. */
export function readPageRequest(
  { method, url = '', headers }: Pick<IncomingMessage, 'method' | 'url' | 'headers'>,
  language?: string,
): PageRequest | undefined {
  const [, firstSegment, query] =
    /^\/([^/?]*)[^?]*(\?.*)?$/.exec(withoutPrefix({ prefix: prefixOf(language) }, url)) ?? [];
  if ((method !== 'GET' && method !== 'HEAD') || firstSegment === undefined) return undefined;
  if (isOwnRoute(firstSegment) || /^_|\./.test(firstSegment)) return undefined;
  // A product's options can name the shopper's own uploads.
  if (query && new URLSearchParams(query).has('custom')) return undefined;
  if (headers.rsc === undefined) return { url, isRouter: false };
  if (headers.rsc !== '1' || headers['next-router-prefetch'] || !ROUTER_HASH.test(url)) return undefined;

  // The router says which page it is leaving, and puts a hash of that in the URL. Without either, Next sends the whole of
  // the new page, which suits everyone. e2e/server/next-internals.spec.ts fails if an upgrade changes that.
  return { url: url.replace(ROUTER_HASH, (hash) => `${hash[0]}_rsc`), isRouter: true };
}
