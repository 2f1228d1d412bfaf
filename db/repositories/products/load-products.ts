import { sql, type SQL } from 'drizzle-orm';
import type { Product } from '@/domain/products/product';
import { STANDARD_CLASS } from '@/domain/tax/tax';
import { compiledOnce } from '../../built-once';
import { list, only, query, type Database } from '../../client';
import { isVisible, type Viewer } from '../content/visibility';
import { optionTranslationsJson, valueTranslationsJson } from '../customisations/option-translations';
import { stockLeft } from './stock-left';

const values = sql`(
  select coalesce(jsonb_agg(jsonb_build_object(
    'id', ov.id, 'key', cu.key, 'label', coalesce(ov.label, cu.label),
    'swatch', nullif(coalesce(ov.swatch, cu.swatch), ''), 'layer', ov.layer, 'price', ov.price_rule, 'prices', ov.prices, 'leadDays', ov.lead_days,
    'retired', ov.retired_at is not null, 'translations', ${valueTranslationsJson},
    'replacement', (select key from customisations where id = ov.replacement_id)
  ) order by ov.position, ov.id), '[]')
  from product_option_values ov join customisations cu on cu.id = ov.customisation_id
  where ov.option_id = o.id)`;

const options = sql`(
  select coalesce(jsonb_agg(jsonb_build_object(
    'id', o.id, 'key', t.key, 'kind', t.kind, 'label', coalesce(o.label, t.label), 'required', o.required,
    'default', o.default_value, 'when', o.condition, 'price', o.price_rule, 'prices', o.prices, 'leadDays', o.lead_days,
    'retired', o.retired_at is not null, 'translations', ${optionTranslationsJson}, 'values', ${values}
  ) || t.settings || o.limits || o.display order by o.position, o.id), '[]')
  from product_options o join customisation_types t on t.id = o.type_id
  where o.product_id = c.id)`;

/** A product's page has the rest of its translations, such as that of its body. */
const translations = sql`(
  select jsonb_object_agg(language, (select jsonb_object_agg(key, value) from jsonb_each(fields)
    where key in ('name', 'path', 'venue') or starts_with(key, 'alt:')))
  from jsonb_each(v.translations) as translated(language, fields))`;

const event = sql`(
  select jsonb_build_object('date', date, 'startTime', start_time, 'venue', venue, 'languages', (select languages - 0 from shop))
  from event_versions where version_id = v.id)`;

const combination = sql`(
  select coalesce(jsonb_object_agg(t.key, cu.key), '{}')
  from variant_values vv
  join product_option_values ov on ov.id = vv.value_id
  join customisations cu on cu.id = ov.customisation_id
  join customisation_types t on t.id = cu.type_id
  where vv.variant_id = va.id)`;

/** A JSON list of the variants that match `where`. The statement that uses it must call the content table `c`. */
export function variantsJson(where: SQL): SQL {
  return sql`(
    select jsonb_strip_nulls(coalesce(jsonb_agg(jsonb_build_object(
      'id', va.id, 'sku', va.sku, 'price', va.price, 'stock', ${stockLeft('va')}, 'backorder', va.backorder,
      'salePrice', va.sale_price, 'prices', va.prices, 'weightGrams', va.weight_grams, 'options', ${combination}
    ) order by va.position, va.id), '[]'))
    from variants va where va.product_id = c.id and ${where})`;
}

/**
 * A JSON list of whole `Product`s, for use inside another statement. `where` must call the content table `c`. Other
 * content that is for sale has no product version, so its price comes from its one variant and its picture from the
 * content index. An event's name includes its date and place, so that a basket reports a new date and an order keeps
 * the old one.
 */
export function productsJson(where: SQL, viewer?: Viewer): SQL {
  return sql`(
    select coalesce(json_agg(jsonb_strip_nulls(jsonb_build_object(
      'id', c.id, 'versionId', v.id, 'sku', p.sku,
      'name', case when i.closes_at is null then v.name else format('%s (%s)', v.name, i.detail) end,
      'translations', ${translations},
      'nameSuffix', case when i.closes_at is not null then format(' (%s)', i.detail) end,
      'event', case when c.type = 'event' then ${event} end,
      'picture', p.picture, 'weightGrams', p.weight_grams, 'delivered', c.type = 'product',
      'isTicket', nullif(c.type = 'event', false),
      'terms', coalesce(live.terms, jsonb_build_object('taxClass', nullif(tax_class, ${STANDARD_CLASS}))),
      'path', case when c.type = 'product' then c.path else url end, 'url', url,
      'price', coalesce(p.price, (select min(price) from variants where product_id = c.id), 0),
      'prices', live.prices,
      'available', ${isVisible('c', viewer)} and coalesce(i.closes_at > now(), true) and variants <> '[]',
      'images', coalesce(p.images, to_jsonb(array_remove(array[i.image], null))),
      'options', ${options}, 'variants', variants
    )) order by c.id), '[]')
    from content c
    join content_versions v on v.id = c.current_version_id
    left join product_versions p on p.version_id = v.id
    left join products live on live.id = c.id
    left join content_index i on i.content_id = c.id,
    lateral (select url_prefix || '/' || c.path as url, tax_class from content_types where reference = c.type) of_type,
    lateral (select ${variantsJson(sql`va.retired_at is null`)} as variants offset 0) offered
    where ${where})`;
}

const selectOne = compiledOnce<{ products: Product[] }>(
  sql`select ${productsJson(sql`c.id = ${sql.placeholder('id')}`)} as products`,
);

export async function loadProducts(database: Database, ids: number[], viewer?: Viewer): Promise<Product[]> {
  // This is what the product cache asks for.
  if (ids.length === 1 && viewer === undefined)
    return only(await selectOne(database, { id: ids[0] })).products;
  const statement = sql`select ${productsJson(sql`c.id = any(${list(ids, 'int')})`, viewer)} as products`;
  return only(await query<{ products: Product[] }>(database, statement)).products;
}

/** Loads a product that is known to exist. */
export async function loadProduct(database: Database, id: number): Promise<Product> {
  return only(await loadProducts(database, [id]));
}
