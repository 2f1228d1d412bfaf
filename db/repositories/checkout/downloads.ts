import type { Review } from '@/domain/basket/review';
import { typeInfos } from '../../content-types/registry';

/** Whether a basket has a file that is paid for, of any type of content that delivers one. */
export function hasPaidDownload({ lines }: Review): boolean {
  const prefixes = typeInfos.flatMap(({ deliversFile, prefix }) => (deliversFile ? `${prefix}/` : []));
  return lines.some(
    ({ product, total }) => total > 0 && prefixes.some((prefix) => product.url.startsWith(prefix)),
  );
}
