import { buffer } from 'node:stream/consumers';
import { productType } from '@/db/content-types/product';
import { findRun, updateRun } from '@/db/repositories/imports/runs';
import { getShop } from '@/db/repositories/settings/settings';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import type { MoneyFormat } from '@/domain/shared/money';
import { fail } from '@/domain/shared/result';
import { getFile, putFile } from '@/infrastructure/files/storage';
import { describeColumns } from './formats/describe-columns';
import { importFile } from './import-file';
import { describeOffer } from './report/describe-offer';
import { faultRows, reportCsv, type ReportRow } from './report/row-report';
import { runKey } from './run-files';
import { decodeText } from './text/decode-text';

const ROWS_SHOWN = 100;

function describeOffers(
  rows: ReportRow[],
  products: CatalogueProduct[],
  format: MoneyFormat,
): Record<string, string> {
  const urls = new Set(rows.map(([, , url]) => url));
  const urlOf = (product: CatalogueProduct): string => `${productType.info.prefix}/${pathOf(product)}`;
  return Object.fromEntries(
    products
      .filter((product) => urls.has(urlOf(product)))
      .map((product) => [urlOf(product), describeOffer(product, format)]),
  );
}

/** Rows with notes come first, then the other changed rows, then the unchanged ones. */
function displayRank([, , , result, notes]: ReportRow): number {
  if (notes) return 0;
  return result.startsWith('Unchanged') ? 2 : 1;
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
  let rows: ReportRow[] = [];
  let products: CatalogueProduct[] = [];
  const result = await importFile(bytes, {
    map,
    fetchImages,
    dryRun,
    onRows(allRows, catalogue) {
      rows = allRows;
      products = catalogue.products;
    },
    onProgress: (saved, total) => updateRun(id, { percent: Math.floor((100 * saved) / total) }),
  }).catch((error: unknown) => {
    console.error(error);
    return fail('unavailable', 'Something went wrong at our end, and nothing was imported.');
  });

  if (!result.ok) rows = faultRows(result.problem);
  await putFile(runKey(id, 'report'), await buffer(reportCsv(rows)));
  const text = decodeText(bytes);
  const numberedRows = rows.filter(([number]) => number).sort((a, b) => displayRank(a) - displayRank(b));
  const shown = result.ok ? numberedRows.slice(0, ROWS_SHOWN) : [];
  const generalWarnings = rows.flatMap(([row, , , , note]) => (row ? [] : note)).slice(0, ROWS_SHOWN);
  const successState = dryRun ? 'checked' : 'imported';
  await updateRun(id, {
    state: result.ok ? successState : 'refused',
    outcome: {
      ...(result.ok
        ? { report: { ...result.value, warnings: generalWarnings } }
        : { refusal: result.problem.detail }),
      columns: text.ok ? describeColumns(text.value.text, map) : undefined,
      rows: shown,
      offers: describeOffers(shown, products, await getShop()),
    },
  });
}
