import sharp, { type Metadata, type Sharp } from 'sharp';
import { redrawInFull } from '../read-picture';
import { cleanAvif } from './avif';
import { cleanGif } from './gif';
import { cleanJpeg } from './jpeg';
import { cleanPng } from './png';
import { cleanTiff } from './tiff';
import { cleanWebp } from './webp';

interface Format {
  contentType: string;
  extension: string;
  /** Takes out the metadata without decoding the pixels. It throws if the file's structure is damaged. */
  clean: (bytes: Buffer) => Buffer;
}

/** By sharp's name for each. */
const formats: Partial<Record<string, Format>> = {
  jpeg: { contentType: 'image/jpeg', extension: 'jpg', clean: cleanJpeg },
  png: { contentType: 'image/png', extension: 'png', clean: cleanPng },
  webp: { contentType: 'image/webp', extension: 'webp', clean: cleanWebp },
  gif: { contentType: 'image/gif', extension: 'gif', clean: cleanGif },
  tiff: { contentType: 'image/tiff', extension: 'tif', clean: cleanTiff },
  heif: { contentType: 'image/avif', extension: 'avif', clean: cleanAvif },
};

type Original = Awaited<ReturnType<typeof redrawInFull>>;

/** A file's name with the extension of what it really is, whatever its sender called it. */
export function withRealExtension(name: string, contentType: string): string {
  const format = Object.values(formats).find((each) => each?.contentType === contentType);
  return `${name.replace(/\.\w+$/, '')}.${format?.extension ?? 'bin'}`;
}

async function cleaned(bytes: Buffer, metadata: Metadata): Promise<Original | undefined> {
  const format = formats[metadata.format];
  if (!format) return undefined;
  const full = format.clean(bytes);
  const { autoOrient, orientation = 1, pages } = await sharp(full).metadata();
  const looksTheSame = orientation === (metadata.orientation ?? 1) && pages === metadata.pages;
  return looksTheSame ? { full, contentType: format.contentType, ...autoOrient } : undefined;
}

/**
 * The picture as it was sent, less its location, camera data and other descriptions. Its size is given as it is shown.
 * A file that is too damaged to be cleaned with certainty is redrawn, so that its location is never kept.
 */
export async function keepOriginal(upright: Sharp, metadata: Metadata, bytes: Buffer): Promise<Original> {
  return (await cleaned(bytes, metadata).catch(() => undefined)) ?? redrawInFull(upright);
}
