import { cleanPhotoshopResources } from './photoshop';
import { TiffCopier, type Entry } from './tiff-copier';

const SUB_IMAGES = 330;
const OLD_JPEG = 513;
const PHOTOSHOP = 34_377;

/** The tags that say where the pixels are, each with the tag that gives their lengths: strips, then tiles. */
const PIXEL_TAGS = [
  [273, 279],
  [324, 325],
] as const;

/** What a page needs to be drawn and printed. */
const KEPT_TAGS = new Set(
  [
    [254, 255, 256, 257, 274, 285, 286, 287, 297, SUB_IMAGES], // Size, orientation and place among the pages
    [258, 259, 266, 277, 278, 284, 292, 293, 317, 322, 323, 338, 339, 347], // How pixels are encoded
    [262, 263, 280, 281, 290, 291, 301, 318, 319, 320, 340, 341, 342, 529, 530, 531, 532, 34_675], // Colour
    [332, 333, 334, 336], // Inks
    [282, 283, 296], // Resolution
    ...PIXEL_TAGS,
  ].flat(),
);

function keepPages(tiff: TiffCopier, first: number): void {
  for (let at = first; at !== 0;) {
    const page = tiff.readDirectory(at);
    const find = (wanted: number): Entry | undefined => page.entries.find(({ tag }) => tag === wanted);
    if (find(OLD_JPEG))
      throw new RangeError('This obsolete kind of TIFF holds a JPEG with its own metadata.');

    const photoshop = find(PHOTOSHOP);
    const resources = photoshop && cleanPhotoshopResources(tiff.bytes(photoshop));
    const replacements = new Map(photoshop && resources?.length ? [[photoshop, resources]] : []);
    const entries = page.entries.filter((entry) => KEPT_TAGS.has(entry.tag) || replacements.has(entry));
    tiff.keepDirectory({ ...page, entries }, replacements);

    for (const [offsetsTag, lengthsTag] of PIXEL_TAGS) {
      const offsets = tiff.numbers(find(offsetsTag));
      const lengths = tiff.numbers(find(lengthsTag));
      if (offsets.length !== lengths.length)
        throw new RangeError('The TIFF does not say where its pixels end.');
      offsets.forEach((offset, index) => tiff.keep(offset, lengths[index] ?? 0));
    }
    for (const subImage of tiff.numbers(find(SUB_IMAGES))) keepPages(tiff, subImage);
    at = page.next;
  }
}

export function cleanTiff(bytes: Buffer): Buffer {
  const tiff = new TiffCopier(bytes);
  keepPages(tiff, tiff.firstDirectory);
  return tiff.copy;
}
