import type { IncomingMessage, RequestListener } from 'node:http';
import { afterCatchingUp } from '@/db/cached';
import { getPublicShop } from '@/db/repositories/settings/settings';
import { codeIn, languageAt } from '@/domain/languages/addresses';
import type { Audience } from '@/domain/shared/audience';
import { CLIENT_IP_HEADER } from '@/infrastructure/environment';
import { asAdminRequest, currentAudience, withAudience } from '@/infrastructure/http/current-audience';
import { findPriceListOf } from '@/services/price-lists/find-price-list';
import { toleranceFor } from './page-cache/page-cache';

/** next.config.js takes the first segment off the path of a request that has this header. */
const PREFIX_HEADER = 'x-bespoke-language';

const ADMIN_PATH = /^(\/api\/v1)?\/admin([/?]|$)/;

/** Most addresses cannot start with a language's code, and those cost no read. */
async function readLanguage(request: IncomingMessage): Promise<string | undefined> {
  const { url = '/' } = request;
  if (!codeIn(url)) return undefined;
  const { languages } = await afterCatchingUp(getPublicShop, getPublicShop, toleranceFor(request));
  return languageAt(languages.slice(1), url);
}

/** Files have no prices, and the API's routes that show any find the list for themselves. */
const UNPRICED_PATH = /^\/(_next|api|media|uploads)\/|^\/[^/?]*\./;

async function readPriceList(request: IncomingMessage): Promise<string | undefined> {
  const { url = '/', headers } = request;
  if (UNPRICED_PATH.test(url)) return undefined;
  const find = async (): Promise<string | undefined> =>
    (await findPriceListOf(headers.cookie, String(headers[CLIENT_IP_HEADER])))?.key;
  return afterCatchingUp(find, find, toleranceFor(request));
}

async function readAudience(request: IncomingMessage): Promise<Audience> {
  return { language: await readLanguage(request), priceList: await readPriceList(request) };
}

/** Has a handler answer each request with `currentAudience` set. */
export function withRequestAudience(answer: RequestListener): RequestListener {
  return (request, response) => {
    if (ADMIN_PATH.test(request.url ?? '')) return asAdminRequest(() => answer(request, response));
    void readAudience(request)
      // The handler needs the database too, and knows how to say that it is down.
      .catch((): Audience => ({}))
      .then((audience) => withAudience(audience, () => answer(request, response)));
  };
}

/** Tells Next whether the request's path starts with a language's code. A client has no say in that. */
export function markLanguagePrefix({ headers }: IncomingMessage): void {
  const { language } = currentAudience();
  if (language) headers[PREFIX_HEADER] = language;
  else Reflect.deleteProperty(headers, PREFIX_HEADER);
}
