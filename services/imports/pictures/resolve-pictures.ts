import { readFile, stat } from 'node:fs/promises';
import { findArrived, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { pathOf } from '@/domain/catalogue/check-path';
import { showPictures, waitingPictures } from '@/domain/imports/pictures';
import { mediaUrl } from '@/domain/media/media';
import type { Image } from '@/domain/shared/field-schemas';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { plural } from '@/domain/shared/plural';
import type { CatalogueFile } from '../read-catalogue';
import { quote } from '../validation/refuse';
import { pictureFinder } from './picture-folder';
import { digestOf, keepPicture } from './store-picture';

export interface PictureOptions {
  /** A folder to take pictures from. */
  images?: string;
  fetchImages?: boolean;
  dryRun?: boolean;
}

export interface Brought {
  fetches: PictureFetch[];
  /** The ids of the pictures that this import added to the library. */
  added: string[];
  /** How many more could have been fetched, had that been asked for. */
  toFetch: number;
  warnings: string[];
}

interface Pictured {
  path?: string;
  name: string;
  body?: string;
  image?: Image;
  images?: Image[];
}

function picturedIn({ catalogue, site }: CatalogueFile): [type: string, item: Pictured][] {
  const lists = { product: catalogue.products, page: catalogue.pages, category: catalogue.categories };
  return [
    ...Object.entries(lists).flatMap(([type, items = []]) =>
      items.map((item): [string, Pictured] => [type, item]),
    ),
    ...(site?.entries ?? []).map((entry): [string, Pictured] => [entry.type, entry]),
  ];
}

function imagesOf({ image, images = [] }: Pictured): Image[] {
  return image ? [image, ...images] : images;
}

function sourcesOf(item: Pictured): string[] {
  return [...imagesOf(item).map(({ src }) => src), ...waitingPictures(item.body ?? '')].filter(
    (src) => URL.canParse(src) && src.length <= 2_000,
  );
}

/** Points a file's pictures at this site, in place, where an earlier import or the folder has them. The rest can be fetched. */
export async function bringPictures(
  file: CatalogueFile,
  { images, fetchImages, dryRun }: PictureOptions,
): Promise<Brought> {
  const items = picturedIn(file);
  const sources = [...new Set(items.flatMap(([, item]) => sourcesOf(item)))];
  const earlier = await findArrived(sources);
  const arrived = new Map([...earlier].map(([source, { url }]) => [source, url]));
  const brought: Brought = { fetches: [], added: [], toFetch: 0, warnings: [] };

  const find = images ? await pictureFinder(images) : () => undefined;
  for (const source of sources) {
    const found = find(source);
    if (!found) continue;
    const bytes = (await stat(found)).size <= limits.uploadBytes ? await readFile(found) : undefined;
    if (bytes && earlier.get(source)?.digest === digestOf(bytes)) continue;
    const kept = bytes && (dryRun ? undefined : await keepPicture(source, bytes));
    if (!bytes)
      brought.warnings.push(
        `${quote(found)} is over ${inMegabytes(limits.uploadBytes)} MB, and is left out.`,
      );
    else if (kept?.ok === false) brought.warnings.push(`${quote(found)} is left out. ${kept.problem.detail}`);
    else arrived.set(source, mediaUrl(kept?.value ?? 'unsaved'));
    if (kept?.ok) brought.added.push(kept.value);
  }

  for (const [type, item] of items) {
    for (const image of imagesOf(item)) image.src = arrived.get(image.src) ?? image.src;
    item.body &&= showPictures(item.body, arrived);
    const remote = fetchImages ? sourcesOf(item).filter((source) => source.startsWith('http')) : [];
    if (remote.length > 0) brought.fetches.push({ type, path: pathOf(item), sources: [...new Set(remote)] });
  }
  const left = sources.filter(
    (source) => !arrived.has(source) && !(fetchImages && source.startsWith('http')),
  );
  brought.toFetch = left.filter((source) => source.startsWith('http')).length;
  if (left.length > 0)
    brought.warnings.push(
      `Not shown until brought in from a folder or fetched: ${plural(left.length, 'picture')}, such as ${quote(left[0] ?? '')}.`,
    );
  return brought;
}
