import { z } from 'zod';
import { describePlaces } from '../addresses/places';
import { label, storableText } from '../shared/field-schemas';
import { limits } from '../shared/limits';
import { percentage } from '../shared/percentage';
import { rateDetails } from './forms';
import { STANDARD_CLASS, type TaxRate } from './tax';

const catalogueRate = z.strictObject({
  percent: percentage,
  /** As they are typed in /admin, in one text or as a list. None means everywhere else. */
  places: z.union([storableText, z.array(storableText)]).optional(),
  class: label.optional(),
  ...rateDetails.partial().shape,
});

export const catalogueRates = z.array(catalogueRate).max(limits.taxRates);

export type CatalogueRate = z.infer<typeof catalogueRate>;

export function toCatalogueRate({
  percent,
  places,
  taxClass,
  name,
  level,
  taxesDelivery,
}: TaxRate): CatalogueRate {
  return {
    percent,
    places: describePlaces(places, 'en'),
    class: taxClass === STANDARD_CLASS ? undefined : taxClass,
    name: name || undefined,
    level: level === 1 ? undefined : level,
    taxesDelivery: taxesDelivery ? undefined : false,
  };
}
