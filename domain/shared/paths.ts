/** The page with this path is served at `/`. */
export const HOME_PATH = 'home';

/** First segments that the shop's own routes and files use, so that no page may. app/own-routes.test.ts checks the list. */
export const RESERVED = new Set(
  `account admin api basket calendar categories checkout demo feeds files media orders preview products register
  reset-password saved-orders search shared sign-in sitemaps tags uploads verify`.split(/\s+/),
);

/** These are reserved, but the catch-all route serves them. */
const CONTENT_PREFIXES = ['categories', 'products', 'tags'];

/** Whether a URL's first segment belongs to one of the shop's own routes or folders, and so not to any public page. */
export function isOwnRoute(firstSegment: string): boolean {
  return RESERVED.has(firstSegment) && !CONTENT_PREFIXES.includes(firstSegment);
}

const SEGMENT = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*$/u;

/** Makes a path segment from a name. Latin accents are dropped; other scripts are kept. */
export function slugify(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/(\p{Script=Latin})\p{M}+/gu, '$1')
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^[-\p{M}]+|-+$/gu, '');
}

export function isValidPath(path: string): boolean {
  return path.length <= 200 && path.split('/').every((segment) => SEGMENT.test(segment));
}

export function isReservedPath(path: string): boolean {
  return RESERVED.has(path.split('/')[0] ?? '');
}

export function parentPath(path: string): string | undefined {
  return path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : undefined;
}

export function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The URL of a piece of content, from its type's prefix and its path. */
export function urlOf(prefix: string, path: string): string {
  return prefix === '' && path === HOME_PATH ? '/' : `${prefix}/${encodeURI(path)}`;
}

/** Decodes URL segments and joins them. It returns undefined if they are badly encoded or hold a null byte. */
export function decodeSegments(segments: string[]): string | undefined {
  try {
    const path = segments.map(decodeURIComponent).join('/').normalize('NFC');
    return path.includes('\0') ? undefined : path;
  } catch {
    return undefined;
  }
}

/** The stored path that URL segments name, or undefined if no content could have it. */
export function pathFromSegments(segments: string[]): string | undefined {
  const path = decodeSegments(segments);
  return path && isValidPath(path) ? path : undefined;
}
