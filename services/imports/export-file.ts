import { Readable } from 'node:stream';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { getShop } from '@/db/repositories/settings/settings';
import { toCsv } from '@/infrastructure/spreadsheet';
import { sheetRows } from './formats/sheet/write-sheet';

/** The whole catalogue, in a form that `importFile` reads back. */
export async function exportFile(format: 'json' | 'csv'): Promise<Readable> {
  const catalogue = await exportCatalogue();
  return format === 'csv'
    ? toCsv(sheetRows(catalogue, (await getShop()).currency))
    : Readable.from([Buffer.from(`${JSON.stringify(catalogue, null, 2)}\n`)]);
}
