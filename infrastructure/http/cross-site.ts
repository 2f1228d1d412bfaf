import type { IncomingHttpHeaders } from 'node:http';
import { message } from '@/domain/shared/phrase';
import { fail, type Failure } from '@/domain/shared/result';
import { siteUrl } from '../environment';

/** Browsers send an Origin header. A request without one is from a script, which cannot have a victim's cookies. */
export function refuseCrossSite(method: string, { origin, host }: IncomingHttpHeaders): Failure | undefined {
  if (method === 'GET' || method === 'HEAD' || origin === undefined) return undefined;
  const isOurs = origin === siteUrl().origin || (URL.canParse(origin) && new URL(origin).host === host);
  return isOurs ? undefined : fail('forbidden', message('requests.crossSite'));
}
