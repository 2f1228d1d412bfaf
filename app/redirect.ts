import { permanentRedirect as nextPermanentRedirect, redirect as nextRedirect } from 'next/navigation';
import { pathIn } from '@/domain/languages/addresses';
import { prefixOf } from '@/domain/languages/language';
import { currentAudience } from '@/infrastructure/http/current-audience';

/** One of the shop's addresses, in the language of the request in progress. */
export function localPath(address: string): string {
  return pathIn({ prefix: prefixOf(currentAudience().language) }, address);
}

/** Next's `redirect`, but it stays in the request's language. */
export function redirect(address: string): never {
  return nextRedirect(localPath(address));
}

export function permanentRedirect(address: string): never {
  return nextPermanentRedirect(localPath(address));
}
