import { and, eq, not, sql, sum, type SQL } from 'drizzle-orm';
import type { Basket } from '@/domain/basket/basket';
import type { Context } from '@/domain/customisations/kind';
import { db, only, query, type Database } from '../../client';
import { productType } from '../../content-types/product';
import { splitSitePath } from '../../content-types/registry';
import { basketLines } from '../../schema/basket';
import type { Viewer } from '../content/visibility';
import { productsJson } from '../products/load-products';
import { contextOf, localityJson, type Locality } from '../settings/settings';
import { customisationsJson, type ChoiceTable } from './choice-rows';
import { basketIdOf, revisionOf, type Shopper, type Revision } from './shopper';

type Row = Omit<Basket, 'context'> & { locality: Locality; uploads: Context['uploads'] };

interface LineSource {
  /** Rows shaped like those of `basket_lines`. */
  lines: SQL;
  choices: ChoiceTable;
  /** Uploads that may be used besides those already on the lines. */
  uploadIds?: SQL;
  /** A product to load besides those of the lines. */
  productPath?: string;
  /** The user whose permissions decide which products are available. */
  viewer: Viewer;
}

/** Loads stored lines, everything needed to check and price them, and one extra value, in one statement. */
async function loadWithExtra<T>(
  database: Database,
  { lines, choices, uploadIds, productPath = '', viewer }: LineSource,
  extraValue = sql`null`,
): Promise<[Basket, T]> {
  const { definition, path } = productPath.startsWith('/')
    ? splitSitePath(productPath.slice(1))
    : { definition: productType, path: productPath };
  const isWantedProduct = sql`c.id = any(array(
    select product_id from line union select id from content where type = ${definition.info.type} and path = ${path}))`;
  const statement = sql`
    with line as (${lines})
    select ${extraValue} as extra, ${localityJson} as locality, ${productsJson(isWantedProduct, viewer)} as products,
      (select coalesce(json_object_agg(id, name), '{}') from uploads where id = any(array(
        select upload_id from ${sql.identifier(choices)} join line on line.id = line_id
        ${uploadIds ? sql`union all ${uploadIds}` : sql``}))) as uploads,
      (select coalesce(json_agg(json_build_object(
          'id', id, 'productId', product_id, 'position', position, 'quantity', quantity, 'removed', removed,
          'name', name, 'basePrice', base_price, 'customisations', ${customisationsJson(choices)}
        ) order by position), '[]') from line) as lines`;
  const { locality, uploads, extra, ...loaded } = only(await query<Row & { extra: T }>(database, statement));
  return [{ ...loaded, context: contextOf(locality, uploads) }, extra];
}

export async function loadLines(database: Database, source: LineSource): Promise<Basket> {
  return (await loadWithExtra(database, source))[0];
}

/** Loads a basket or saved order for its owner, whose uploads its lines may use. */
export function loadBasket(database: Database, basketId: number, productPath?: string): Promise<Basket> {
  const owner = sql`(select user_id from baskets where id = ${basketId})`;
  const ownersBasket = sql`(select id from baskets where name is null and user_id = ${owner})`;
  return loadLines(database, {
    lines: sql`select * from basket_lines where basket_id = ${basketId}`,
    choices: 'basket_choices',
    uploadIds: sql`select id from uploads where basket_id in (${basketId}, ${ownersBasket})`,
    productPath,
    viewer: owner,
  });
}

function ownLines(shopper: Shopper, productPath?: string): LineSource {
  const basketId = basketIdOf(shopper);
  return {
    lines: sql`select * from basket_lines where basket_id = ${basketId}`,
    choices: 'basket_choices',
    uploadIds: sql`select id from uploads where basket_id = ${basketId}`,
    productPath,
    viewer: shopper.userId,
  };
}

export function getBasketWithRevision(shopper: Shopper, productPath?: string): Promise<[Basket, Revision]> {
  return loadWithExtra<Revision>(db(), ownLines(shopper, productPath), revisionOf(shopper));
}

export function getBasket(shopper: Shopper): Promise<Basket> {
  return loadLines(db(), ownLines(shopper));
}

export async function countItems(shopper: Shopper): Promise<number> {
  const rows = await db()
    .select({ count: sum(basketLines.quantity) })
    .from(basketLines)
    .where(and(eq(basketLines.basketId, basketIdOf(shopper)), not(basketLines.removed)));
  return Number(only(rows).count ?? 0);
}
