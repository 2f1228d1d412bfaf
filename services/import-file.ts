import {
  importCatalogue,
  type ImportOptions,
  type ImportReport,
} from '@/db/repositories/catalogue/import-catalogue';
import { getShop } from '@/db/repositories/shop/settings';
import { ok, type Result } from '@/domain/result';
import { readCatalogue } from './importers/read-catalogue';

export interface FileReport extends ImportReport {
  format: string;
  dryRun: boolean;
  warnings: string[];
}

/** Reads a catalogue file in any format we know, and saves it. */
export async function importFile(
  bytes: Uint8Array,
  options: ImportOptions = {},
): Promise<Result<FileReport>> {
  const read = readCatalogue(bytes, await getShop());
  if (!read.ok) return read;
  const { catalogue, format, warnings } = read.value;
  const saved = await importCatalogue(catalogue, options);
  return saved.ok ? ok({ format, dryRun: options.dryRun ?? false, ...saved.value, warnings }) : saved;
}
