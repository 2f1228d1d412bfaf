import { sql } from 'drizzle-orm';
import type { Facet } from '@/domain/catalogue/filters';
import { cached } from '../../cached';
import { db, list, query } from '../../client';
import { audienceOf } from '../content/visibility';
import { listedIds, type ListingQuery } from './list-products';

const MAX_OPTIONS = 3;
const MAX_VALUES = 16;

/** A large listing is sampled evenly. This many products are enough to find its commonest values. */
const SAMPLE_SIZE = 300;

/** The options that most of a listing's products share, each with its commonest values. */
export async function listFacets({ categoryId, viewer }: ListingQuery): Promise<Facet[]> {
  return cached(['facets', await audienceOf(viewer), categoryId], () => readFacets({ categoryId, viewer }));
}

async function readFacets(listing: ListingQuery): Promise<Facet[]> {
  const ids = await listedIds(listing);
  const sample = ids.filter((_, index) => index % Math.ceil(ids.length / SAMPLE_SIZE) === 0);
  return query<Facet>(
    db(),
    sql`with offered as (
        select o.type_id, ov.customisation_id, count(*) as products,
          row_number() over (partition by o.type_id order by count(*) desc, ov.customisation_id) as place
        from product_options o join product_option_values ov on ov.option_id = o.id
        where o.product_id = any(${list(sample, 'int')}) and o.retired_at is null and o.condition is null and ov.retired_at is null group by 1, 2
      )
      select t.key, t.label, json_agg(json_build_object('key', cu.key, 'label', cu.label, 'swatch', cu.swatch) order by cu.id) as values
      from offered join customisation_types t on t.id = type_id join customisations cu on cu.id = customisation_id
      where place <= ${MAX_VALUES} group by t.id having count(*) > 1 and sum(products) > count(*)
      order by sum(products) desc, t.id limit ${MAX_OPTIONS}`,
  );
}
