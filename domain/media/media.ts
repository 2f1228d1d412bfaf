import { message, type Phrase } from '../shared/phrase';

export const MEDIA_WIDTHS = [400, 800, 1_600] as const;

const UUID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';

/** The URL of a picture in the media library, at its largest public size. */
export function mediaUrl(id: string): string {
  return `/media/${id}.webp`;
}

export function mediaIdOf(src: string | undefined): string | undefined {
  return new RegExp(`^/media/(${UUID})\\.webp$`).exec(src ?? '')?.[1];
}

/** Finds the id of every media item whose URL is in some text or JSON. */
export function findMediaIds(text: string): string[] {
  return [...new Set(text.match(new RegExp(`(?<=/media/)${UUID}`, 'g')))];
}

/** The `srcset` attribute for a picture in the library. Any other picture has none. */
export function sourceSet(src: string): string | undefined {
  return mediaIdOf(src) && MEDIA_WIDTHS.map((width) => `${src}?w=${width} ${width}w`).join(', ');
}

/** Adds `srcset` to the library's pictures in sanitised HTML. */
export function withSourceSets(html: string): string {
  return html.replace(/<img ([^<>]*?)src="([^"]*)"/g, (tag, before: string, src: string) => {
    const set = sourceSet(src);
    return set
      ? `<img ${before}src="${src}" srcset="${set}" sizes="(min-width: 48rem) 44rem, 100vw" loading="lazy"`
      : tag;
  });
}

/** A file's size for a shopper. `formatBytes` is for staff. */
export function describeBytes(bytes: number): Phrase {
  return bytes < 1024 * 1024
    ? message('downloads.kilobytes', { size: Math.max(1, Math.round(bytes / 1024)) })
    : message('downloads.megabytes', { size: bytes / 1024 / 1024 });
}

export function formatBytes(bytes: number): string {
  return bytes < 1024 * 1024
    ? `${Math.max(1, Math.round(bytes / 1024))} KB`
    : `${(bytes / 1024 / 1024).toFixed(1)} MB`;
}

export interface MediaItem {
  id: string;
  name: string;
  bytes: number;
  alt: string;
  /** Null for a file that is not a picture. */
  width: number | null;
  height: number | null;
  /** From the picture's EXIF data. Shoppers see these only where an editor publishes them. */
  camera: {
    camera?: string;
    lens?: string;
    exposure?: string;
    takenOn?: string;
    latitude?: number;
    longitude?: number;
  };
}
