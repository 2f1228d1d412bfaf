import type { z } from 'zod';
import { saveShop } from '@/db/repositories/settings/settings';
import type { Author } from '@/domain/access/actor';
import { findNamed } from '@/domain/addresses/places';
import type { businessForm } from '@/domain/settings/forms';
import { fail, ok, type Result } from '@/domain/shared/result';
import { regionsOf } from '../addresses/regions';

/** Stores the region as its code, which is how tax rates and delivery zones refer to it. */
export async function saveBusiness(
  business: z.infer<typeof businessForm>,
  author?: Author,
): Promise<Result<void>> {
  const region = business.region && findNamed(regionsOf(business.country), business.region)?.code;
  if (region === undefined)
    return fail('invalid', 'That is not a state or region of this country. It can be left empty.', 'region');
  await saveShop({ ...business, region }, author);
  return ok(undefined);
}
