import { pathIn } from '@/domain/languages/addresses';
import { prefixOf } from '@/domain/languages/language';
import { absoluteUrl } from '@/infrastructure/environment';
import { currentAudience } from '@/infrastructure/http/current-audience';

/** One of the shop's addresses, in the language of the request in progress. */
export function localPath(address: string): string {
  return pathIn({ prefix: prefixOf(currentAudience().language) }, address);
}

/** `localPath`, with the site's origin. */
export function localUrl(address: string): string {
  return absoluteUrl(localPath(address));
}
