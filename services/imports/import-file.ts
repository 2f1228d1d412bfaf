import { getShop } from '@/db/repositories/settings/settings';
import { pathOf } from '@/domain/catalogue/check-path';
import type { Catalogue } from '@/domain/catalogue/schema';
import { isProductKey } from '@/domain/imports/content-key';
import type { FileReport } from '@/domain/imports/report';
import { sumOf } from '@/domain/shared/money';
import { ok, type Result } from '@/domain/shared/result';
import { deleteMedia } from '../media/media';
import { importCatalogue, type ImportOptions, type ImportReport } from './import-catalogue';
import { resolvePictures, type PictureOptions } from './pictures/resolve-pictures';
import { readCatalogue } from './read-catalogue';
import { reportRows, type ReportRow } from './report/row-report';
import { describeUpdate, updateWarnings, type Update } from './report/updates';
import type { ColumnMap } from './table/column-map';

export interface FileOptions extends PictureOptions, Pick<ImportOptions, 'onProgress'> {
  map?: ColumnMap;
  /** Called with the result of each row, and with the catalogue that was read from the file. */
  onRows?: (rows: ReportRow[], catalogue: Catalogue) => unknown;
}

/** Reads a file in any supported format, and saves it in one transaction. */
export async function importFile(
  bytes: Uint8Array,
  { map, onProgress, onRows, ...options }: FileOptions = {},
): Promise<Result<FileReport>> {
  const read = readCatalogue(bytes, { currency: (await getShop()).currency, map });
  if (!read.ok) return read;
  const { catalogue, site, format, unstated, unsettledStock } = read.value;
  const { dryRun = false } = options;
  const { fetches, added, ...pictures } = await resolvePictures(read.value, options);
  const updates = new Map<string, Update>();
  const priceWarnings: string[] = [];

  let saved: Result<ImportReport> | undefined;
  try {
    saved = await importCatalogue(catalogue, {
      dryRun,
      site,
      fetches,
      unstated,
      unsettledStock,
      onProgress,
      onUpdate: (product, changes, before) =>
        updates.set(pathOf(product), describeUpdate(product, changes, before)),
      onPriceWarning(path, message) {
        const row = read.value.rows?.get(path)?.[0];
        priceWarnings.push(row ? `Row ${row}: ${message}` : message);
      },
    });
  } finally {
    if (!saved?.ok) for (const id of added) await deleteMedia(id);
  }
  if (!saved.ok) return saved;

  const { known, differences, ...counts } = saved.value;
  const warnings = [
    ...priceWarnings,
    ...updateWarnings([...updates.values()]),
    ...read.value.warnings,
    ...pictures.warnings,
  ];
  await onRows?.(reportRows({ ...read.value, warnings }, known, updates, differences), catalogue);
  const entries = site?.entries ?? [];
  return ok({
    format,
    dryRun,
    ...counts,
    changed: [...differences.keys()].filter((key) => site !== undefined || isProductKey(key)).length,
    pages: entries.filter(({ type }) => type === 'page').length + (catalogue.pages?.length ?? 0),
    posts: entries.filter(({ type }) => type === 'post').length,
    comments: sumOf(entries, ({ comments }) => comments.length),
    picturesAdded: added.length,
    picturesQueued: sumOf(fetches, ({ sources }) => sources.length),
    picturesToFetch: pictures.toFetch,
    warnings,
  });
}
