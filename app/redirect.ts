import { permanentRedirect as nextPermanentRedirect, redirect as nextRedirect } from 'next/navigation';
import { localPath } from '@/services/languages/local-path';

/** Next's `redirect`, but it stays in the request's language. */
export function redirect(address: string, type?: Parameters<typeof nextRedirect>[1]): never {
  return nextRedirect(localPath(address), type);
}

export function permanentRedirect(address: string): never {
  return nextPermanentRedirect(localPath(address));
}
