import { sql, type SQL } from 'drizzle-orm';
import type { LibraryEdit } from '@/domain/customisations/library-edit';
import { query, type Database } from '../../client';

// A product's shape is everything that decides what an edit in the library does to it. In these fragments, `o` is its link
// to the edited type, and `link` is its link to the edited value.

/** New wording reaches a link that is on offer and has none of its own. The log names the option as the product does. */
const TYPE_WORDING = sql`o.label is null, o.retired_at is null`;
const VALUE_WORDING = sql`o.label, o.retired_at is null, link.label is null, link.swatch is null, link.retired_at is null`;

const options = sql`
  select string_agg(row(type_id, label, required, default_value, limits, display #> '{box,colourFrom}', condition, price_rule, retired_at, (
      select string_agg(row(customisation_id, label, replacement_id, price_rule, retired_at)::text, '' order by position, id)
      from product_option_values where option_id = own.id)
    )::text, '' order by position, id) as options,
    bool_or(price_rule::text like '%-%' or exists (
      select from product_option_values where option_id = own.id and price_rule::text like '%-%')) as may_discount
  from product_options own where product_id = c.id`;

const variants = sql`
  select string_agg(row(retired_at, array(
      select customisation_id from variant_values join product_option_values ov on ov.id = value_id where variant_id = va.id order by 1)
    )::text, '' order by position, id) as variants,
    string_agg(row(price, sale_price)::text, '' order by position, id) as prices, min(least(price, sale_price)) as lowest
  from variants va where product_id = c.id`;

/**
 * Retiring and restoring can upset any of a product's options and variants. Its own prices matter only if it could come
 * to nothing, which takes a discount or a price of zero.
 */
const WHOLE_OFFER = sql`(
  select md5(row(options, variants, case when may_discount or least(v.price, (terms ->> 'salePrice')::bigint, lowest) <= 0
    then row(v.price, terms, varied.prices, c.active, c.deleted_at is null)::text end)::text)
  from content c join products using (id) join product_versions v on v.version_id = c.current_version_id,
    lateral (${options}) offered, lateral (${variants}) varied
  where c.id = o.product_id)`;

function shapeFor({ type }: LibraryEdit): SQL {
  if (type === 'rename') return TYPE_WORDING;
  return type === 'change-value' ? VALUE_WORDING : WHOLE_OFFER;
}

/**
 * The ids of the products that an edit could reach, in groups that it would change alike, so that checking one product
 * checks its whole group. Each group is in ascending order.
 */
export async function groupLinkedProducts(
  tx: Database,
  typeId: number,
  edit: LibraryEdit,
): Promise<number[][]> {
  if (edit.type === 'add-value') return [];
  const withValue =
    'valueId' in edit
      ? sql`join product_option_values link on link.option_id = o.id and link.customisation_id = ${edit.valueId}`
      : sql``;
  const groups = await query<{ ids: number[] }>(
    tx,
    sql`select json_agg(o.product_id) as ids from product_options o ${withValue}
      where o.type_id = ${typeId} group by ${shapeFor(edit)}`,
  );
  // Asked for an order, PostgreSQL would sort every row by its shape instead of hashing it, which is several times slower.
  return groups.map(({ ids }) => ids.sort((a, b) => a - b));
}
