import { and, arrayOverlaps, count, eq, sql, type SQL } from 'drizzle-orm';
import type { Place } from '@/domain/addresses/places';
import { keysOfDestination } from '@/domain/tax/postcode-keys';
import type { TaxRate } from '@/domain/tax/tax';
import { db, json } from '../../client';
import { taxRates } from '../../schema/tax';
import { rateColumns } from './find-tax';

/** Each rate has a form. A class with too many to list shows only a sample, and the rest are found by place. */
const MOST_LISTED = 60;
const SAMPLE_SIZE = 15;

export interface ClassRates {
  /** The first few that match, with those for postcodes last. */
  shown: TaxRate[];
  /** How many the class has in all. */
  total: number;
}

/** How many rates each class has. A class with none is absent. */
export async function countRates(): Promise<Map<string, number>> {
  const rows = await db()
    .select({ key: taxRates.taxClass, total: count() })
    .from(taxRates)
    .groupBy(taxRates.taxClass);
  return new Map(rows.map(({ key, total }) => [key, total]));
}

function namesPlace(place: Place): SQL {
  const named = sql`${taxRates.places} @> ${json([place])}::jsonb`;
  return place.postcode
    ? sql`(${named} or ${arrayOverlaps(taxRates.postcodeKeys, keysOfDestination(place))})`
    : named;
}

/** The rates to show of each class, by its key. With a `place`, only those that name it or a part of it. */
export async function browseRates(place?: Place): Promise<Map<string, ClassRates>> {
  const browse = async ([key, total]: [string, number]): Promise<[string, ClassRates]> => {
    const shown = await db()
      .select(rateColumns)
      .from(taxRates)
      .where(and(eq(taxRates.taxClass, key), place && namesPlace(place)))
      .orderBy(sql`${taxRates.postcodeKeys} is not null`, taxRates.level, taxRates.id)
      .limit(place || total <= MOST_LISTED ? MOST_LISTED : SAMPLE_SIZE);
    return [key, { shown, total }];
  };
  return new Map(await Promise.all([...(await countRates())].map(browse)));
}
