import { getShop } from '@/db/repositories/settings/settings';
import { writeRates } from '@/db/repositories/tax/write-rates';
import type { Database } from '@/db/transaction';
import { parsePlaces } from '@/domain/addresses/places';
import { slugify } from '@/domain/shared/paths';
import { ok, type Result } from '@/domain/shared/result';
import type { CatalogueRate } from '@/domain/tax/catalogue-rates';
import { findClashes, type NewRate } from '@/domain/tax/plan-rates';
import { STANDARD_CLASS } from '@/domain/tax/tax';
import { inEnglish } from '@/domain/words/english';
import { regionsOf } from '../addresses/regions';
import { refuse } from '../imports/validation/refuse';

/** Makes a catalogue's `shop.taxRates` the shop's only rates. */
export async function saveCatalogueRates(tx: Database, listed: CatalogueRate[]): Promise<Result<undefined>> {
  const { locale } = await getShop(tx);
  const faults: string[] = [];
  const rates = listed.flatMap(({ places = [], class: taxClass = '', ...rest }, index): NewRate | [] => {
    const read = parsePlaces([places].flat().join(','), locale, regionsOf);
    if (read.ok) return { ...rest, places: read.value, taxClass: slugify(taxClass) || STANDARD_CLASS };
    faults.push(`shop.taxRates[${index}].places: ${inEnglish(read.problem.detail)}`);
    return [];
  });
  if (faults.length > 0) return refuse(faults);

  const clashes = findClashes(rates).map(
    ({ index, earlier }) =>
      `shop.taxRates[${index}].places: shop.taxRates[${earlier}] names one of them too. Give one another level to charge both`,
  );
  if (clashes.length > 0) return refuse(clashes);
  await writeRates(tx, rates, () => true);
  return ok(undefined);
}
