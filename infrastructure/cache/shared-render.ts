import { AsyncLocalStorage } from 'node:async_hooks';
import type { Audience } from '@/domain/shared/audience';

/** Everything besides the URL that a shared page may vary by. All of it is in the page's cache key. */
export interface Variant extends Audience {
  isSignedIn: boolean;
}

/** A render for the page cache. Its request has no cookies, so it cannot learn who asked. The page fills in the rest. */
export interface SharedRender {
  readonly variant: Variant;
  /** Nothing is cached unless its route sets this. */
  isPublic?: boolean;
  /** Whether the page turned out to need the user, so that each must have it rendered for them. */
  needsUser?: boolean;
  /** The content whose rating form is on the page. Someone who has rated it needs their own form. */
  rateableId?: number;
}

// The server and each of Next's bundles load their own copy of this module.
export const sharedRenders = ((
  globalThis as { bespokeRenders?: AsyncLocalStorage<SharedRender> }
).bespokeRenders ??= new AsyncLocalStorage());

/** Tells the page cache about the page that is being rendered. It does nothing if the render is for one person. */
export function describeSharedPage(facts: Omit<SharedRender, 'variant'>): void {
  Object.assign(sharedRenders.getStore() ?? {}, facts);
}
