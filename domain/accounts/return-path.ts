const HERE = 'http://this-site.invalid';

/** A place to go after signing in. Anything that a browser would take to another site gives nothing. */
export function safeReturnPath(wanted: unknown): string | undefined {
  if (typeof wanted !== 'string' || !wanted.startsWith('/') || !URL.canParse(wanted, HERE)) return undefined;
  const { origin, pathname, search } = new URL(wanted, HERE);
  return origin === HERE && !pathname.startsWith('//') ? pathname + search : undefined;
}

/** An address that remembers where to go afterwards. */
export function withReturn(url: string, next?: string): string {
  return next ? `${url}${url.includes('?') ? '&' : '?'}${new URLSearchParams({ next })}` : url;
}

export function signInUrl(returnTo: string): string {
  return withReturn('/sign-in', returnTo);
}
