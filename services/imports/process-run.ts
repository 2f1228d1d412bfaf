import { buffer } from 'node:stream/consumers';
import { productType } from '@/db/content-types/product';
import { findRun, updateRun } from '@/db/repositories/imports/runs';
import { getShop } from '@/db/repositories/settings/settings';
import { pathOf } from '@/domain/catalogue/check-path';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { fail } from '@/domain/shared/result';
import { getFile, putFile } from '@/infrastructure/files/storage';
import { describeColumns } from './formats/registry';
import { importFile } from './import-file';
import { faultRows, reportCsv, type ReportRow } from './report/row-report';
import { runKey } from './run-files';
import { decodeText } from './text/decode-text';

const ROWS_SHOWN = 100;

function offersIn(
  rows: ReportRow[],
  products: CatalogueProduct[],
  format: MoneyFormat,
): Record<string, string> {
  const addresses = new Set(rows.map(([, , address]) => address));
  const addressOf = (product: CatalogueProduct): string => `${productType.info.prefix}/${pathOf(product)}`;
  return Object.fromEntries(
    products
      .filter((product) => addresses.has(addressOf(product)))
      .map((product) => [
        addressOf(product),
        formatMoney(product.price, format) +
          (product.stock === undefined ? '' : `, ${product.stock} in stock`),
      ]),
  );
}

/** The job behind the admin's page. Its preview is a dry run, so it cannot differ from the import. */
export async function processRun(id: string): Promise<void> {
  const [run, bytes] = [await findRun(id), await getFile(runKey(id, 'file'))];
  if (!run || !bytes) return;
  const { map, fetchImages } = run;
  const dryRun = run.state !== 'importing';
  let rows: ReportRow[] = [];
  let products: CatalogueProduct[] = [];
  const result = await importFile(bytes, {
    ...{ map, fetchImages, dryRun },
    onRows: (all, catalogue) => ([rows, products] = [all, catalogue.products]),
    onProgress: (saved, total) => updateRun(id, { percent: Math.floor((100 * saved) / total) }),
  }).catch((error: unknown) => {
    console.error(error);
    return fail('unavailable', 'Something went wrong at our end, and nothing was imported.');
  });

  if (!result.ok) rows = faultRows(result.problem);
  await putFile(runKey(id, 'report'), await buffer(reportCsv(rows)));
  const text = decodeText(bytes);
  const rank = ([, , , result, notes]: ReportRow): number =>
    notes ? 0 : result.startsWith('Unchanged') ? 2 : 1;
  const noted = rows.filter(([number]) => number).sort((a, b) => rank(a) - rank(b));
  const shown = result.ok ? noted.slice(0, ROWS_SHOWN) : [];
  await updateRun(id, {
    state: !result.ok ? 'refused' : dryRun ? 'checked' : 'imported',
    outcome: {
      ...(result.ok
        ? {
            report: {
              ...result.value,
              warnings: rows.flatMap(([row, , , , note]) => (row ? [] : note)).slice(0, ROWS_SHOWN),
            },
          }
        : { refusal: result.problem.detail }),
      columns: text.ok ? describeColumns(text.value.text, map) : undefined,
      rows: shown,
      offers: offersIn(shown, products, await getShop()),
    },
  });
}
