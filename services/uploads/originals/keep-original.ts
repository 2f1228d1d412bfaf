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

/** Keyed by sharp's name for the format. */
const formats: Partial<Record<string, Format>> = {
  jpeg: { contentType: 'image/jpeg', extension: 'jpg', clean: cleanJpeg },
  png: { contentType: 'image/png', extension: 'png', clean: cleanPng },
  webp: { contentType: 'image/webp', extension: 'webp', clean: cleanWebp },
  gif: { contentType: 'image/gif', extension: 'gif', clean: cleanGif },
  tiff: { contentType: 'image/tiff', extension: 'tif', clean: cleanTiff },
  heif: { contentType: 'image/avif', extension: 'avif', clean: cleanAvif },
};

type Original = Awaited<ReturnType<typeof redrawInFull>>;

/** Replaces the extension of a file name with the one for the file's real format. */
export function withRealExtension(name: string, contentType: string): string {
  const format = Object.values(formats).find((each) => each?.contentType === contentType);
  return `${name.replace(/\.\w+$/, '')}.${format?.extension ?? 'bin'}`;
}

async function removeMetadata(bytes: Buffer, metadata: Metadata): Promise<Original | undefined> {
  const format = formats[metadata.format];
  if (!format) return undefined;
  const full = format.clean(bytes);
  const { autoOrient, orientation = 1, pages } = await sharp(full).metadata();
  const looksTheSame = orientation === (metadata.orientation ?? 1) && pages === metadata.pages;
  return looksTheSame ? { full, contentType: format.contentType, ...autoOrient } : undefined;
}

/**
 * Returns the uploaded picture without its location, camera data and other metadata. The width and height are those
 * after rotation. A file that is too damaged to clean safely is re-encoded, so its location is never kept.
 */
export async function keepOriginal(upright: Sharp, metadata: Metadata, bytes: Buffer): Promise<Original> {
  return (await removeMetadata(bytes, metadata).catch(() => undefined)) ?? redrawInFull(upright);
}
