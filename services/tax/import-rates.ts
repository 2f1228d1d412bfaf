import { logChange } from '@/db/repositories/access/authors';
import { listAllTaxRates } from '@/db/repositories/tax/find-tax';
import { listTaxClasses } from '@/db/repositories/tax/tax';
import { writeRates } from '@/db/repositories/tax/write-rates';
import { transact } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import { describeCounts, planRates, type RateCounts } from '@/domain/tax/plan-rates';
import type { TaxRate } from '@/domain/tax/tax';
import { runInTurns } from '../imports/steps';
import { readRates } from './read-rates';

export interface RateImport {
  /** Removes every other rate from the classes that the file names. */
  replaces?: boolean;
  /** Reports what would change, and changes nothing. */
  previews?: boolean;
}

export interface RateReport extends RateCounts {
  warnings: string[];
}

/** Imports a sheet of tax rates, all or nothing. */
export async function importRates(
  file: Blob,
  { replaces = false, previews }: RateImport,
  author?: Author,
): Promise<Result<RateReport>> {
  if (file.size > limits.taxRatesBytes)
    return fail('too-large', `The file is larger than ${inMegabytes(limits.taxRatesBytes)} MB.`);
  const read = await runInTurns(readRates(new Uint8Array(await file.arrayBuffer())));
  if (!read.ok) return read;
  const { rates } = read.value;

  const named = new Set(rates.map(({ taxClass }) => taxClass));
  const isReplaced = ({ taxClass }: TaxRate): boolean => replaces && named.has(taxClass);
  const known = (await listTaxClasses()).map(({ key }) => key);
  const newClasses = [...named].filter((key) => !known.includes(key));
  const warnings = [
    ...read.value.warnings,
    ...(newClasses.length > 0
      ? [`These classes are new, so no product is in them yet: ${newClasses.join(', ')}.`]
      : []),
  ];
  if (previews) return ok({ ...planRates(await listAllTaxRates(), rates, isReplaced).counts, warnings });

  return transact(async (tx) => {
    const counts = await writeRates(tx, rates, isReplaced);
    await logChange(tx, author, 'tax', `Imported tax rates by place: ${describeCounts(counts)}`);
    return ok({ ...counts, warnings });
  });
}
