import { hasAmounts } from '@/db/repositories/reports/currency-facts';
import { getShop } from '@/db/repositories/settings/settings';
import type { Catalogue } from '@/domain/catalogue/schema';
import { isProductKey } from '@/domain/imports/content-key';
import type { FileReport } from '@/domain/imports/report';
import { sumOf } from '@/domain/shared/money';
import { ok, type Result } from '@/domain/shared/result';
import { deleteMedia } from '../media/media';
import { saveCatalogue, type ImportOptions, type ImportReport } from './import-catalogue';
import { resolvePictures, type PictureOptions } from './pictures/resolve-pictures';
import { openCatalogue, wholeCatalogue, type CatalogueFile } from './read-catalogue';
import { reportRows, type ReportRow } from './report/row-report';
import { Updates } from './report/updates';
import { Scratch } from './scratch/scratch';
import { firstOf, StoredList, type List } from './scratch/stored-list';
import { runInTurns } from './steps';
import type { ColumnMap } from './table/column-map';
import { bytesInMemory, type Bytes } from './text/bytes';

/** The summary has this many warnings of one kind at most. The report of each row has them all. */
const MAX_WARNINGS = 10_000;

export interface FileOptions extends PictureOptions, Pick<ImportOptions, 'onProgress'> {
  map?: ColumnMap;
  /** Called with the result of each row, and with what was read from the file. Neither can be read once it has returned. */
  onReport?: (rows: List<ReportRow>, file: CatalogueFile) => unknown;
  /** `onReport`, for a file that is small enough to hold in memory. */
  onRows?: (rows: ReportRow[], catalogue: Catalogue) => unknown;
}

/** Reads and checks a file in any supported format, and then saves it in one transaction. */
export async function importFile(
  source: Uint8Array | Bytes,
  options: FileOptions = {},
): Promise<Result<FileReport>> {
  const bytes = 'chunks' in source ? source : bytesInMemory(source);
  const { currency } = await getShop();
  const scratch = new Scratch();
  try {
    const file = await runInTurns(openCatalogue(bytes, { currency, map: options.map }, scratch));
    return file.ok ? await saveFile(file.value, options, scratch) : file;
  } finally {
    scratch.close();
  }
}

/** A file that names another currency relabels every price that it does not list, so the report says so. */
async function warnOfCurrency(named: string | undefined): Promise<string[]> {
  const { currency } = await getShop();
  if (!named || named === currency || !(await hasAmounts())) return [];
  return [
    `This file changes the shop’s currency from ${currency} to ${named}. Prices that it does not list keep their figures, and are not converted.`,
  ];
}

async function saveFile(
  file: CatalogueFile,
  { onProgress, onReport, onRows, ...options }: FileOptions,
  scratch: Scratch,
): Promise<Result<FileReport>> {
  const { catalogue, products, site, format, unstated } = file;
  const { dryRun = false } = options;
  const { fetches, added, ...pictures } = await resolvePictures(file, options, scratch);
  const updates = new Updates(scratch);
  const priceWarnings = new StoredList<string>(scratch);
  for (const warning of await warnOfCurrency(catalogue.shop?.currency)) priceWarnings.add(warning);

  let saved: Result<ImportReport> | undefined;
  try {
    saved = await saveCatalogue(catalogue, products, {
      dryRun,
      site,
      fetches,
      unstated,
      onProgress,
      onUpdate: (product, changes, before) => updates.add(product, changes, before),
      onPriceWarning: (_path, message, row) => priceWarnings.add(row ? `Row ${row}: ${message}` : message),
    });
  } finally {
    if (!saved?.ok) for (const id of added) await deleteMedia(id);
  }
  if (!saved.ok) return saved;

  const { known, differences, ...counts } = saved.value;
  const warnings = [priceWarnings, updates.warnings(), ...file.warnings, pictures.warnings];
  if (onReport ?? onRows) {
    const rows = await runInTurns(
      reportRows({ ...file, warnings }, { known, differences, updates }, scratch),
    );
    await onReport?.(rows, file);
    await onRows?.([...rows], wholeCatalogue(file));
  }
  const entries = site?.entries ?? [];
  const warningsLeftOut = sumOf(warnings, ({ length }) => Math.max(length - MAX_WARNINGS, 0));
  return ok({
    format,
    dryRun,
    ...counts,
    changed: [...differences.keys()].filter((key) => site !== undefined || isProductKey(key)).length,
    pages: entries.filter(({ type }) => type === 'page').length + (catalogue.pages?.length ?? 0),
    posts: entries.filter(({ type }) => type === 'post').length,
    comments: sumOf(entries, ({ comments }) => comments.length),
    picturesAdded: added.length,
    picturesQueued: pictures.queued,
    picturesToFetch: pictures.toFetch,
    warnings: warnings.flatMap((list) => firstOf(MAX_WARNINGS, list)),
    ...(warningsLeftOut > 0 && { warningsLeftOut }),
  });
}
