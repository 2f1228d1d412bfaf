import exifReader from 'exif-reader';
import { TiffCopier, type Entry } from './tiff-copier';

/** Some formats put this before the data. */
export const EXIF_PREFIX = 'Exif\0\0';

interface KeptTags {
  tags: number[];
  /** The tag that points to a subdirectory, and the tags to keep in it. */
  child?: [tag: number, kept: KeptTags];
}

/** Orientation, resolution and colour space. Cameras mark Adobe RGB in the innermost directory, with no profile. */
const KEPT_TAGS: KeptTags = {
  tags: [274, 282, 283, 296, 318, 319],
  child: [34_665, { tags: [40_961, 42_240], child: [40_965, { tags: [1] }] }],
};

function keepTags(tiff: TiffCopier, at: number, { tags, child }: KeptTags): boolean {
  const isKept = (entry: Entry): boolean =>
    entry.tag === child?.[0]
      ? keepTags(tiff, tiff.numbers(entry)[0] ?? 0, child[1])
      : tags.includes(entry.tag);
  const entries = tiff.readDirectory(at).entries.filter(isKept);
  // The next directory would be the thumbnail, which may show what was cropped away.
  if (entries.length > 0) tiff.keepDirectory({ at, entries, next: 0 });
  return entries.length > 0;
}

/** What cameras and libraries write when nobody chose a resolution. */
const UNSET_RESOLUTIONS = [72, 25.4];

function changesThePicture(exif: Buffer): boolean {
  const { Image = {}, Iop } = exifReader(exif);
  const { Orientation = 1, XResolution = 72, WhitePoint } = Image;
  const isAdobeRgb = Iop?.InteroperabilityIndex === 'R03';
  return (
    Orientation > 1 || !UNSET_RESOLUTIONS.includes(XResolution) || isAdobeRgb || WhitePoint !== undefined
  );
}

/**
 * Keeps only the EXIF tags that affect how the picture is shown. The result is never longer than the input, and is
 * undefined if no such tag matters.
 */
export function cleanExif(bytes: Buffer): Buffer | undefined {
  const start = bytes.toString('latin1', 0, EXIF_PREFIX.length) === EXIF_PREFIX ? EXIF_PREFIX.length : 0;
  try {
    const tiff = new TiffCopier(bytes.subarray(start));
    if (!keepTags(tiff, tiff.firstDirectory, KEPT_TAGS)) return undefined;
    const exif = tiff.copy.subarray(0, tiff.end);
    return changesThePicture(exif) ? Buffer.concat([bytes.subarray(0, start), exif]) : undefined;
  } catch {
    // Editors often damage this data, and the picture is still good without it.
    return undefined;
  }
}
