import type { Readable } from 'node:stream';
import { listAllTaxRates } from '@/db/repositories/tax/find-tax';
import type { Place } from '@/domain/addresses/places';
import { STANDARD_CLASS, type TaxRate } from '@/domain/tax/tax';
import { toCsv, type Cell } from '@/infrastructure/spreadsheet';
import { rateHeadings } from './rate-columns';

/** A row has one country, so a rate for several places takes several rows. */
function rowsOf({ places, percent, name, level, taxesDelivery, taxClass }: Required<TaxRate>): Cell[][] {
  const named: Partial<Place>[] = places.length > 0 ? places : [{}];
  return named.map(({ country, region, postcode }) => [
    country,
    region,
    postcode && `${postcode}*`,
    '',
    percent,
    name,
    level,
    0,
    Number(taxesDelivery),
    taxClass === STANDARD_CLASS ? '' : taxClass,
  ]);
}

async function* allRows(): AsyncGenerator<Cell[]> {
  yield Object.values(rateHeadings).map(([heading]) => heading);
  for (const rate of await listAllTaxRates()) yield* rowsOf(rate);
}

/** Every rate, in the columns that `readRates` and WooCommerce read. */
export function ratesCsv(): Readable {
  return toCsv(allRows());
}
