import { sql, type SQL } from 'drizzle-orm';
import type { Basket } from '@/domain/basket/basket';
import type { Context } from '@/domain/options/kind';
import { db, only, query, type Database } from '../../client';
import { productsJson } from '../catalogue/load-products';
import { contextOf, localityJson, type Locality } from '../shop/settings';
import { customisationsJson } from './choice-rows';
import { basketIdOf, type Shopper } from './shopper';

type Row = Omit<Basket, 'context'> & { locality: Locality; uploads: Context['uploads'] };

/** The uploads that a basket may use: those its shopper sent, and those already on its lines. */
export function usableUploadIds(basketId: SQL | number): SQL {
  return sql`(
    select id from uploads where basket_id = ${basketId}
    union all
    select upload_id from basket_choices join basket_lines on id = line_id where basket_id = ${basketId})`;
}

/** Loads a basket and its products in one statement, with one more product if a line is about to be added. */
export async function loadBasket(
  database: Database,
  basketId: SQL | number,
  productPath = '',
): Promise<Basket> {
  const wanted = sql`c.id = any(array(
    select product_id from basket_lines where basket_id = ${basketId}
    union select id from content where type = 'product' and path = ${productPath}))`;
  const statement = sql`
    select ${localityJson} as locality, ${productsJson(wanted)} as products,
      (select coalesce(json_object_agg(id, name), '{}') from uploads where id in ${usableUploadIds(basketId)}) as uploads,
      (select coalesce(json_agg(json_build_object(
          'id', id, 'productId', product_id, 'position', position, 'quantity', quantity, 'removed', removed,
          'name', name, 'basePrice', base_price, 'customisations', ${customisationsJson('basket_choices')}
        ) order by position), '[]')
        from basket_lines line where basket_id = ${basketId}) as lines`;
  const { lines, products, locality, uploads } = only(await query<Row>(database, statement));
  return { lines, products, context: contextOf(locality, uploads) };
}

export function getBasket(shopper: Shopper): Promise<Basket> {
  return loadBasket(db(), basketIdOf(shopper));
}

export async function countItems(shopper: Shopper): Promise<number> {
  const statement = sql`
    select coalesce(sum(quantity), 0)::int as count from basket_lines
    where basket_id = ${basketIdOf(shopper)} and not removed`;
  return only(await query<{ count: number }>(db(), statement)).count;
}
