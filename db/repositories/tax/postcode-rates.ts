import { arrayOverlaps, isNotNull, isNull, sql } from 'drizzle-orm';
import type { Destination } from '@/domain/addresses/places';
import { keysOfDestination } from '@/domain/tax/postcode-keys';
import type { TaxRate, TaxTerms } from '@/domain/tax/tax';
import { db, type Database } from '../../client';
import { listJson, rowJson } from '../../rows';
import { taxRates } from '../../schema/tax';
import { rateColumns } from './find-tax';

// A shop may have a rate for every ZIP code, so its terms hold only the rates that name something wider.

export const widerRatesJson = listJson(
  rowJson(taxRates, Object.keys(rateColumns) as (keyof TaxRate)[]),
  sql`tax_rates where ${isNull(taxRates.postcodeKeys)}`,
  sql`id`,
);

export const hasPostcodeRates = sql`exists (select from tax_rates where ${isNotNull(taxRates.postcodeKeys)})`;

export async function findPostcodeRates(
  places: Destination[],
  database: Database = db(),
): Promise<TaxRate[]> {
  const keys = places.flatMap(keysOfDestination);
  if (keys.length === 0) return [];
  return database.select(rateColumns).from(taxRates).where(arrayOverlaps(taxRates.postcodeKeys, keys));
}

/** Adds the rates for the postcodes of a destination and of the shop. It makes no query if the shop has no such rates. */
export async function withPostcodeRates<Terms extends TaxTerms>(
  terms: Terms,
  to: Destination,
  database?: Database,
): Promise<Terms> {
  if (!terms.hasPostcodeRates) return terms;
  return { ...terms, rates: [...terms.rates, ...(await findPostcodeRates([to, terms.home], database))] };
}
