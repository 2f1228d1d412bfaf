import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { findImportedPictures, type PictureFetch } from '@/db/repositories/imports/picture-sources';
import { pathOf } from '@/domain/catalogue/check-path';
import { showPictures, placeholderUrls } from '@/domain/imports/pictures';
import { mediaUrl } from '@/domain/media/media';
import { batchesOf } from '@/domain/shared/batches';
import type { Image } from '@/domain/shared/field-schemas';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { plural } from '@/domain/shared/plural';
import { inEnglish } from '@/domain/words/english';
import type { CatalogueFile } from '../read-catalogue';
import type { Scratch } from '../scratch/scratch';
import { StoredList } from '../scratch/stored-list';
import { quote } from '../validation/refuse';
import { pictureFinder } from './picture-folder';
import { digestOf, storePicture } from './store-picture';

const BATCH_SIZE = 500;

export interface PictureOptions {
  /** A folder to take pictures from. */
  images?: string;
  fetchImages?: boolean;
  dryRun?: boolean;
}

export interface ResolvedPictures {
  fetches: StoredList<PictureFetch>;
  /** How many pictures the fetches name. */
  queued: number;
  /** The ids of the pictures that this import added to the library. */
  added: string[];
  /** How many more could have been fetched, had that been asked for. */
  toFetch: number;
  warnings: StoredList<string>;
}

interface ContentWithPictures {
  path?: string;
  name: string;
  body?: string;
  image?: Image;
  images?: Image[];
}

/** Content is changed in place. A stored product is only a copy, so it comes with a way to store it again. */
type Entry = [type: string, item: ContentWithPictures, store?: () => void];

function* contentIn({ catalogue, products, site }: CatalogueFile): Generator<Entry> {
  for (const [index, listed] of products.entries())
    yield ['product', listed.product, () => products.set(index, listed)];
  for (const page of catalogue.pages ?? []) yield ['page', page];
  for (const category of catalogue.categories ?? []) yield ['category', category];
  for (const entry of site?.entries ?? []) yield [entry.type, entry];
}

function imagesOf({ image, images = [] }: ContentWithPictures): Image[] {
  return image ? [image, ...images] : images;
}

function sourcesOf(item: ContentWithPictures): string[] {
  return [...imagesOf(item).map(({ src }) => src), ...placeholderUrls(item.body ?? '')].filter(
    (src) => URL.canParse(src) && src.length <= 2_000,
  );
}

/** Stands for a URL in the set of those that have been seen, and is a fraction of its size. */
function shortDigest(source: string): string {
  return createHash('sha256').update(source).digest().toString('base64', 0, 9);
}

/** Adds a picture from the folder to the library and returns its URL, unless it is refused or has not changed. */
async function takeFromFolder(
  { source, file, knownDigest }: { source: string; file: string; knownDigest?: string },
  { dryRun }: PictureOptions,
  { added, warnings }: ResolvedPictures,
): Promise<string | undefined> {
  if ((await stat(file)).size > limits.uploadBytes) {
    warnings.add(`${quote(file)} is over ${inMegabytes(limits.uploadBytes)} MB, and is left out.`);
    return undefined;
  }
  const bytes = await readFile(file);
  if (knownDigest === digestOf(bytes)) return undefined;
  if (dryRun) return mediaUrl('unsaved');
  const stored = await storePicture(source, bytes);
  if (!stored.ok) {
    warnings.add(`${quote(file)} is left out. ${inEnglish(stored.problem.detail)}`);
    return undefined;
  }
  added.push(stored.value);
  return mediaUrl(stored.value);
}

function showLocalPictures([, item, store]: Entry, localUrls: Map<string, string>): void {
  if (localUrls.size === 0) return;
  for (const image of imagesOf(item)) image.src = localUrls.get(image.src) ?? image.src;
  item.body &&= showPictures(item.body, localUrls);
  store?.();
}

function addFetch([type, item]: Entry, resolved: ResolvedPictures): void {
  const sources = [...new Set(sourcesOf(item).filter((source) => source.startsWith('http')))];
  if (sources.length > 0) resolved.fetches.add({ type, path: pathOf(item), sources });
  resolved.queued += sources.length;
}

/**
 * Rewrites a file's picture URLs to local ones, where an earlier import or the folder has the picture. The rest can be
 * fetched later.
 */
export async function resolvePictures(
  file: CatalogueFile,
  options: PictureOptions,
  scratch: Scratch,
): Promise<ResolvedPictures> {
  const { images, fetchImages } = options;
  const resolved: ResolvedPictures = {
    fetches: new StoredList(scratch),
    queued: 0,
    added: [],
    toFetch: 0,
    warnings: new StoredList(scratch),
  };
  const find = images ? await pictureFinder(images) : () => undefined;
  const fromFolder = new Map<string, string>();
  const seen = new Set<string>();
  const missing = { count: 0, first: '' };

  for (const batch of batchesOf(contentIn(file), BATCH_SIZE)) {
    const sources = [...new Set(batch.flatMap(([, item]) => sourcesOf(item)))];
    const earlier = await findImportedPictures(sources);
    const localUrls = new Map<string, string>();
    for (const source of sources) {
      const digest = shortDigest(source);
      const isFirstUse = !seen.has(digest);
      seen.add(digest);
      const found = isFirstUse && find(source);
      const knownDigest = earlier.get(source)?.digest;
      const taken = found && (await takeFromFolder({ source, file: found, knownDigest }, options, resolved));
      if (taken) fromFolder.set(source, taken);

      const url = fromFolder.get(source) ?? earlier.get(source)?.url;
      const isRemote = source.startsWith('http');
      if (url) localUrls.set(source, url);
      else if (isFirstUse && !(fetchImages && isRemote)) {
        missing.count += 1;
        missing.first ||= source;
        if (isRemote) resolved.toFetch += 1;
      }
    }
    for (const entry of batch) {
      showLocalPictures(entry, localUrls);
      if (fetchImages) addFetch(entry, resolved);
    }
  }
  if (missing.count > 0)
    resolved.warnings.add(
      `Not shown until brought in from a folder or fetched: ${plural(missing.count, 'picture')}, such as ${quote(missing.first)}.`,
    );
  return resolved;
}
