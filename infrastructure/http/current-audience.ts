import { AsyncLocalStorage } from 'node:async_hooks';
import type { Audience } from '@/domain/shared/audience';

interface Scope {
  audience: Audience;
  isAdmin?: boolean;
}

// The server and each of Next's bundles load their own copy of this module.
const scopes = ((globalThis as { bespokeScopes?: AsyncLocalStorage<Scope> }).bespokeScopes ??=
  new AsyncLocalStorage());

/** Whom the request in progress is for. In /admin, a job or a command, it is the shop's own audience. */
export function currentAudience(): Audience {
  return scopes.getStore()?.audience ?? {};
}

/** Whether the request in progress is for /admin, which is in English whatever the shop's languages are. */
export function isAdminRequest(): boolean {
  return scopes.getStore()?.isAdmin ?? false;
}

export function withAudience<T>(audience: Audience, work: () => T): T {
  return scopes.run({ audience }, work);
}

export function asAdminRequest<T>(work: () => T): T {
  return scopes.run({ audience: {}, isAdmin: true }, work);
}
