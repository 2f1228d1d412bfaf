import { readFile, stat } from 'node:fs/promises';
import { findImportedPictures, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { pathOf } from '@/domain/catalogue/check-path';
import { showPictures, placeholderUrls } from '@/domain/imports/pictures';
import { mediaUrl } from '@/domain/media/media';
import type { Image } from '@/domain/shared/field-schemas';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { plural } from '@/domain/shared/plural';
import type { CatalogueFile } from '../read-catalogue';
import { quote } from '../validation/refuse';
import { pictureFinder } from './picture-folder';
import { digestOf, storePicture } from './store-picture';

export interface PictureOptions {
  /** A folder to take pictures from. */
  images?: string;
  fetchImages?: boolean;
  dryRun?: boolean;
}

export interface ResolvedPictures {
  fetches: PictureFetch[];
  /** The ids of the pictures that this import added to the library. */
  added: string[];
  /** How many more could have been fetched, had that been asked for. */
  toFetch: number;
  warnings: string[];
}

interface ContentWithPictures {
  path?: string;
  name: string;
  body?: string;
  image?: Image;
  images?: Image[];
}

function contentIn({ catalogue, site }: CatalogueFile): [type: string, item: ContentWithPictures][] {
  const lists = { product: catalogue.products, page: catalogue.pages, category: catalogue.categories };
  return [
    ...Object.entries(lists).flatMap(([type, items = []]) =>
      items.map((item): [string, ContentWithPictures] => [type, item]),
    ),
    ...(site?.entries ?? []).map((entry): [string, ContentWithPictures] => [entry.type, entry]),
  ];
}

function imagesOf({ image, images = [] }: ContentWithPictures): Image[] {
  return image ? [image, ...images] : images;
}

function sourcesOf(item: ContentWithPictures): string[] {
  return [...imagesOf(item).map(({ src }) => src), ...placeholderUrls(item.body ?? '')].filter(
    (src) => URL.canParse(src) && src.length <= 2_000,
  );
}

/**
 * Rewrites a file's picture URLs in place to local ones, where an earlier import or the folder has the picture. The
 * rest can be fetched later.
 */
export async function resolvePictures(
  file: CatalogueFile,
  { images, fetchImages, dryRun }: PictureOptions,
): Promise<ResolvedPictures> {
  const items = contentIn(file);
  const sources = [...new Set(items.flatMap(([, item]) => sourcesOf(item)))];
  const earlier = await findImportedPictures(sources);
  const localUrls = new Map([...earlier].map(([source, { url }]) => [source, url]));
  const resolved: ResolvedPictures = { fetches: [], added: [], toFetch: 0, warnings: [] };

  const find = images ? await pictureFinder(images) : () => undefined;
  for (const source of sources) {
    const found = find(source);
    if (!found) continue;
    if ((await stat(found)).size > limits.uploadBytes) {
      resolved.warnings.push(
        `${quote(found)} is over ${inMegabytes(limits.uploadBytes)} MB, and is left out.`,
      );
      continue;
    }
    const bytes = await readFile(found);
    if (earlier.get(source)?.digest === digestOf(bytes)) continue;
    const stored = dryRun ? undefined : await storePicture(source, bytes);
    if (stored && !stored.ok) {
      resolved.warnings.push(`${quote(found)} is left out. ${stored.problem.detail}`);
      continue;
    }
    localUrls.set(source, mediaUrl(stored?.value ?? 'unsaved'));
    if (stored) resolved.added.push(stored.value);
  }

  for (const [type, item] of items) {
    for (const image of imagesOf(item)) image.src = localUrls.get(image.src) ?? image.src;
    item.body &&= showPictures(item.body, localUrls);
    const remote = fetchImages ? sourcesOf(item).filter((source) => source.startsWith('http')) : [];
    if (remote.length > 0) resolved.fetches.push({ type, path: pathOf(item), sources: [...new Set(remote)] });
  }
  const missing = sources.filter(
    (source) => !localUrls.has(source) && !(fetchImages && source.startsWith('http')),
  );
  resolved.toFetch = missing.filter((source) => source.startsWith('http')).length;
  if (missing.length > 0)
    resolved.warnings.push(
      `Not shown until brought in from a folder or fetched: ${plural(missing.length, 'picture')}, such as ${quote(missing[0] ?? '')}.`,
    );
  return resolved;
}
