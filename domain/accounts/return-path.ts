const HERE = 'http://this-site.invalid';

/** The path to go to after signing in. Returns undefined for anything that would lead a browser to another site. */
export function safeReturnPath(wanted: unknown): string | undefined {
  if (typeof wanted !== 'string' || !wanted.startsWith('/') || !URL.canParse(wanted, HERE)) return undefined;
  const { origin, pathname, search } = new URL(wanted, HERE);
  return origin === HERE && !pathname.startsWith('//') ? pathname + search : undefined;
}

/** Adds to a URL the path to return to afterwards. */
export function withReturn(url: string, next?: string): string {
  return next ? `${url}${url.includes('?') ? '&' : '?'}${new URLSearchParams({ next })}` : url;
}

export function signInUrl(returnTo: string): string {
  return withReturn('/sign-in', returnTo);
}
