import { image, type Image } from '@/domain/shared/field-schemas';
import { withoutInvisible } from '@/domain/shared/invisible';
import { quote } from '../../validation/refuse';

/** A picture that another shop names: by its web address, or as a `file:` for `--images` to find. None is on this site yet. */
function sourceOf(written: string): string {
  if (/^\/\//.test(written)) return `https:${written}`;
  const isFileName = /\.(jpe?g|png|webp|avif|gif|tiff?)$/i.test(written) && !/^[a-z]{2,}:/i.test(written);
  return isFileName
    ? `file:///${written.split(/[\\/]/).filter(Boolean).map(encodeURIComponent).join('/')}`
    : written;
}

/** Each picture once, in order. Nothing is fetched. */
export function readImages(
  written: { address?: string; alt?: string }[],
  warn: (text: string) => void,
): Image[] {
  const images = new Map<string, Image>();
  for (const { address, alt = '' } of written) {
    const src = address && sourceOf(withoutInvisible(address));
    if (!src || images.has(src)) continue;
    if (!src.startsWith('/') && image.shape.src.safeParse(src).success) images.set(src, { src, alt });
    else warn(`has the image ${quote(src)}, which is not a web address and is left out`);
  }
  return [...images.values()];
}
