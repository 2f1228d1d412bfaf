import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { afterCatchingUp, defineCache } from '@/db/cached';
import { sharedRenders, type SharedRender, type Variant } from '@/infrastructure/cache/shared-render';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { findReader } from '@/services/accounts/find-reader';
import { wantsGzip } from '../compress';
import { finishPage, hasFailed, sendPage } from './finished-page';
import { readPageRequest, type PageRequest } from './page-request';
import { renderApart, type Rendered } from './render-apart';

// Next renders every page on demand and caches none. Its routing alone costs ten times as much as sending a finished
// response, so those are cached here, in front of it.

type SharedPage = Rendered & Pick<SharedRender, 'rateableId'>;

/** A page that cannot be shared is cached as undefined, so that later requests go straight to Next. */
const cachedPage = defineCache<SharedPage | undefined>('pages', {
  maxBytes: 48 * 1024 * 1024,
  sizeOf: (page) => (page ? page.body.length + 2_000 : 0),
});

/** A crowd of visitors shares one check for changes in this time, which is too short to save an edit and ask for its page. */
const TOLERANCE_MS = 1;

const firstAskedAt = new WeakMap<IncomingMessage, number>();

/** How old a check for changes may be. Any that began after a request arrived will do for it, so it needs only one. */
export function toleranceFor(request: IncomingMessage): number {
  const now = performance.now();
  const since = firstAskedAt.get(request) ?? now;
  firstAskedAt.set(request, since);
  return now - since + (request.headers.cookie ? 0 : TOLERANCE_MS);
}

/** Carries an error page to the requests that waited for it, and keeps it out of the cache. */
class FailedRender extends Error {
  constructor(readonly page: Rendered) {
    super('A page could not be rendered.');
  }
}

/** Puts the page cache in front of a handler, which gets every request that the cache cannot answer. */
export function withPageCache(render: RequestListener): RequestListener {
  async function renderShared(
    wanted: PageRequest,
    variant: Variant,
    isGzip: boolean,
  ): Promise<SharedPage | undefined> {
    const shared: SharedRender = { variant };
    const rendered = await sharedRenders.run(shared, () => renderApart(render, wanted));
    if (hasFailed(rendered)) throw new FailedRender(finishPage(rendered, isGzip));
    if (!shared.isPublic || shared.needsUser || rendered.headers['set-cookie']) return undefined;
    return { ...finishPage(rendered, isGzip), rateableId: shared.rateableId };
  }

  async function sendShared(
    wanted: PageRequest,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<boolean> {
    const reader = await findReader(request.headers.cookie, String(request.headers[CLIENT_IP_HEADER]));
    if (reader?.seesMore) return false;
    const variant = { isSignedIn: reader !== undefined, ...currentAudience() };
    const isGzip = wantsGzip(request);
    let state = 'HIT';
    const read = (): Promise<SharedPage | undefined> => {
      state = 'MISS';
      return renderShared(wanted, variant, isGzip);
    };
    const page = await cachedPage([wanted, variant, isGzip], read, []);
    if (!page || reader?.ratedIds.some((id) => id === page.rateableId)) return false;
    // Monitors that were set up for Next's own cache look for this header.
    sendPage(page, request, response.setHeader('x-nextjs-cache', state));
    return true;
  }

  async function answer(
    wanted: PageRequest,
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    try {
      const isSent = await afterCatchingUp(
        () => sendShared(wanted, request, response),
        async () => false,
        toleranceFor(request),
      );
      if (isSent) return;
    } catch (error) {
      if (error instanceof FailedRender) return sendPage(error.page, request, response);
      console.error(error);
    }
    render(request, response);
  }

  return (request, response) => {
    const wanted = readPageRequest(request, currentAudience().language);
    if (wanted) void answer(wanted, request, response);
    else render(request, response);
  };
}
