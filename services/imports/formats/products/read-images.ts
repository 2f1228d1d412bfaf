import { image, type Image } from '@/domain/shared/field-schemas';
import { withoutInvisible } from '@/domain/shared/invisible';
import { quote } from '../../validation/refuse';

/**
 * Turns another shop's reference to a picture into a URL. A bare file name becomes a `file:` URL, for `--images` to
 * find.
 */
function sourceOf(written: string): string {
  if (/^\/\//.test(written)) return `https:${written}`;
  const isFileName = /\.(jpe?g|png|webp|avif|gif|tiff?)$/i.test(written) && !/^[a-z]{2,}:/i.test(written);
  return isFileName
    ? `file:///${written.split(/[\\/]/).filter(Boolean).map(encodeURIComponent).join('/')}`
    : written;
}

/** Lists the pictures in order, without duplicates. Nothing is fetched. */
export function readImages(written: { url?: string; alt?: string }[], warn: (text: string) => void): Image[] {
  const images = new Map<string, Image>();
  for (const { url, alt = '' } of written) {
    const src = url && sourceOf(withoutInvisible(url));
    if (!src || images.has(src)) continue;
    if (!src.startsWith('/') && image.shape.src.safeParse(src).success) images.set(src, { src, alt });
    else warn(`has the image ${quote(src)}, which is not a web address and is left out`);
  }
  return [...images.values()];
}
