import type { z } from 'zod';
import { editCatalogue } from '@/db/repositories/catalogue/edit-catalogue';
import { hasAmounts } from '@/db/repositories/reports/currency-facts';
import { getShop, saveShop } from '@/db/repositories/settings/settings';
import type { Author } from '@/domain/access/actor';
import { findNamed } from '@/domain/addresses/places';
import type { businessForm } from '@/domain/settings/forms';
import { fail, ok, type Result } from '@/domain/shared/result';
import { regionsOf } from '../addresses/regions';
import { keepingFigures, switchCurrency } from './switch-currency';

/**
 * Stores the region as its code, which is how tax rates and delivery zones refer to it. A shop that has any amounts keeps
 * its currency, and `offersConversion` says that the owner must first choose what becomes of them.
 */
export async function saveBusiness(
  { currency, ...business }: z.infer<typeof businessForm>,
  author?: Author,
): Promise<Result<{ offersConversion: boolean }>> {
  const region = business.region && findNamed(regionsOf(business.country), business.region)?.code;
  if (region === undefined)
    return fail('invalid', 'That is not a state or region of this country. It can be left empty.', 'region');
  await saveShop({ ...business, region }, author);
  await saveShop({ awaitsFirstRun: false });
  if (currency === (await getShop()).currency) return ok({ offersConversion: false });

  return editCatalogue<{ offersConversion: boolean }>({ confirmed: true }, async (tx) => {
    if (await hasAmounts(tx)) return ok({ offersConversion: true });
    const finishSwitch = await switchCurrency(tx, keepingFigures(currency), author);
    const switched = await finishSwitch();
    return switched.ok ? ok({ offersConversion: false }) : switched;
  });
}
