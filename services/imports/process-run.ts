import { buffer } from 'node:stream/consumers';
import { productType } from '@/db/content-types/product';
import { findRun, updateRun } from '@/db/repositories/imports/runs';
import { getShop } from '@/db/repositories/settings/settings';
import { pathOf } from '@/domain/catalogue/check-path';
import type { Columns, ImportRun } from '@/domain/imports/run';
import type { MoneyFormat } from '@/domain/shared/money';
import { fail } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { getFile, putFile } from '@/infrastructure/files/storage';
import { describeColumns } from './formats/describe-columns';
import { importFile } from './import-file';
import type { CatalogueFile } from './read-catalogue';
import { describeOffer } from './report/describe-offer';
import { faultRows, reportCsv, type ReportRow } from './report/row-report';
import { runKey } from './run-files';
import { Scratch } from './scratch/scratch';
import { runInTurns, type Steps } from './steps';
import type { ColumnMap } from './table/column-map';
import { bytesInMemory } from './text/bytes';
import { decodeBytes } from './text/decode-text';

const ROWS_SHOWN = 100;

interface Preview extends Pick<NonNullable<ImportRun['outcome']>, 'rows' | 'offers'> {
  /** Those that belong to no row. */
  warnings: string[];
}

/** Rows with notes come first, then the other changed rows, then the unchanged ones. */
function displayRank([, , , result, notes]: ReportRow): number {
  if (notes) return 0;
  return result.startsWith('Unchanged') ? 2 : 1;
}

function* previewOf(
  report: Iterable<ReportRow>,
  { products }: CatalogueFile,
  format: MoneyFormat,
): Steps<Preview> {
  const byRank: ReportRow[][] = [[], [], []];
  const warnings: string[] = [];
  for (const row of report) {
    const [number, , , , note] = row;
    const alike = byRank[displayRank(row)] ?? [];
    if (number && alike.length < ROWS_SHOWN) alike.push(row);
    if (!number && warnings.length < ROWS_SHOWN) warnings.push(note);
    yield;
  }
  const rows = byRank.flat().slice(0, ROWS_SHOWN);
  const urls = new Set(rows.map(([, , url]) => url));
  const offers: Record<string, string> = {};
  for (const { product } of products) {
    const url = `${productType.info.prefix}/${pathOf(product)}`;
    if (urls.has(url)) offers[url] = describeOffer(product, format);
    yield;
  }
  return { rows, offers, warnings };
}

function* columnsOf(bytes: Uint8Array, map: ColumnMap): Steps<Columns | undefined> {
  const decoded = yield* decodeBytes(bytesInMemory(bytes));
  const scratch = new Scratch();
  try {
    return decoded.ok ? yield* describeColumns(decoded.value.text, map, scratch) : undefined;
  } finally {
    scratch.close();
  }
}

/**
 * The job that checks or imports a file uploaded in the admin. The check is a dry run, so it cannot differ from the
 * import.
 */
export async function processRun(id: string): Promise<void> {
  const run = await findRun(id);
  const bytes = await getFile(runKey(id, 'file'));
  if (!run || !bytes) return;
  const { map, fetchImages } = run;
  const dryRun = run.state !== 'importing';
  const shop = await getShop();
  let preview: Preview = { rows: [], offers: {}, warnings: [] };
  let csv: Uint8Array = new Uint8Array();
  const result = await importFile(bytes, {
    map,
    fetchImages,
    dryRun,
    async onReport(rows, file) {
      csv = await buffer(reportCsv(rows));
      preview = await runInTurns(previewOf(rows, file, shop));
    },
    onProgress: (saved, total) => updateRun(id, { percent: Math.floor((100 * saved) / total) }),
  }).catch((error: unknown) => {
    console.error(error);
    return fail('unavailable', 'Something went wrong at our end, and nothing was imported.');
  });

  if (!result.ok) csv = await buffer(reportCsv(faultRows(result.problem)));
  await putFile(runKey(id, 'report'), csv);
  const { warnings, ...shown } = preview;
  const successState = dryRun ? 'checked' : 'imported';
  await updateRun(id, {
    state: result.ok ? successState : 'refused',
    outcome: {
      ...(result.ok
        ? { report: { ...result.value, warnings } }
        : { refusal: inEnglish(result.problem.detail) }),
      columns: await runInTurns(columnsOf(bytes, map)),
      ...shown,
    },
  });
}
