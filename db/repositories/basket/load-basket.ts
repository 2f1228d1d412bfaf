import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Basket } from '@/domain/basket/basket';
import type { Context } from '@/domain/customisations/kind';
import { compiledOnce } from '../../built-once';
import { afterCatchingUp, isCaching } from '../../cached';
import { db, only, query, type Database } from '../../client';
import { productType } from '../../content-types/product';
import { splitSitePath } from '../../content-types/registry';
import type { Viewer } from '../content/visibility';
import { findContentId, getProducts } from '../products/cached-products';
import { productsJson } from '../products/load-products';
import { contextOf, getPublicShop, localityJson, type Locality } from '../settings/settings';
import { customisationsJson, type ChoiceTable } from './choice-rows';
import { basketIdOf, compiledForShopper, revisionOf, type Shopper, type Revision } from './shopper';

type Stored = Pick<Basket, 'lines'> & Pick<Context, 'uploads'>;
type Row = Stored & Pick<Basket, 'products'> & { locality: Locality };

interface LineSource {
  /** Rows shaped like those of `basket_lines`. */
  lines: SQL;
  choices: ChoiceTable;
  /** Uploads that may be used besides those already on the lines. */
  uploadIds?: SQL;
}

/** The start of a select of the columns in `Stored`. More columns may follow it, and may read the table `line`. */
function selectStored({ lines, choices, uploadIds }: LineSource): SQL {
  return sql`
    with line as (${lines})
    select (select coalesce(json_object_agg(id, name), '{}') from uploads where id = any(array(
        select upload_id from ${sql.identifier(choices)} join line on line.id = line_id
        ${uploadIds ? sql`union all ${uploadIds}` : sql``}))) as uploads,
      (select coalesce(json_agg(json_build_object(
          'id', id, 'productId', product_id, 'position', position, 'quantity', quantity, 'removed', removed,
          'name', name, 'basePrice', base_price, 'customisations', ${customisationsJson(choices)}
        ) order by position), '[]') from line) as lines`;
}

/** The columns that checking and pricing need: the lines' products as `viewer` finds them, and one more by its path. */
function catalogueColumns(viewer: Viewer, { type, path }: Record<'type' | 'path', unknown>): SQL {
  const isWanted = sql`c.id = any(array(
    select product_id from line union select id from content where type = ${type} and path = ${path}))`;
  return sql`${localityJson} as locality, ${productsJson(isWanted, viewer)} as products`;
}

function locate(productPath = ''): { type: string; path: string } {
  if (!productPath.startsWith('/')) return { type: productType.info.type, path: productPath };
  const { definition, path } = splitSitePath(productPath.slice(1));
  return { type: definition.info.type, path };
}

function toBasket({ lines, products, locality, uploads }: Row): Basket {
  return { lines, products, context: contextOf(locality, uploads) };
}

/** Loads stored lines, and everything needed to check and price them, in one statement. */
export async function loadLines(
  database: Database,
  source: LineSource & { viewer: Viewer; productPath?: string },
): Promise<Basket> {
  const statement = sql`${selectStored(source)}, ${catalogueColumns(source.viewer, locate(source.productPath))}`;
  return toBasket(only(await query<Row>(database, statement)));
}

function linesOf(basketId: SQLWrapper, uploadsFrom = basketId): LineSource {
  return {
    lines: sql`select * from basket_lines where basket_id = ${basketId}`,
    choices: 'basket_choices',
    uploadIds: sql`select id from uploads where basket_id in (${uploadsFrom})`,
  };
}

const givenId = sql.placeholder('basketId');
const owner = sql`(select user_id from baskets where id = ${givenId})`;
const ownersBasket = sql`(select id from baskets where name is null and user_id = ${owner})`;
const selectById = compiledOnce<Row>(sql`${selectStored(linesOf(givenId, sql`${givenId}, ${ownersBasket}`))},
  ${catalogueColumns(owner, { type: sql.placeholder('type'), path: sql.placeholder('path') })}`);

/** Loads a basket or saved order for its owner, whose uploads its lines may use. It never reads the cache. */
export async function loadBasket(
  database: Database,
  basketId: number,
  productPath?: string,
): Promise<Basket> {
  return toBasket(only(await selectById(database, { basketId, ...locate(productPath) })));
}

/** Adds the catalogue's part of a basket from the cache. Returns undefined if the cache cannot be trusted just now. */
function completeFromCache(
  stored: Stored,
  viewer: Viewer,
  productPath?: string,
): Promise<Basket | undefined> {
  async function complete(): Promise<Basket | undefined> {
    const { type, path } = locate(productPath);
    const addedId = path ? await findContentId(type, path) : undefined;
    const ids = [...stored.lines.map(({ productId }) => productId), ...(addedId ? [addedId] : [])];
    return toBasket({ ...stored, products: await getProducts(ids, viewer), locality: await getPublicShop() });
  }
  // The cache catches up after the lines were read, so that no product is older than a line that refers to it.
  return afterCatchingUp(complete, async () => undefined);
}

const selectOwn = compiledForShopper<Stored>((basketId) => selectStored(linesOf(basketId)));

const selectOwnToEdit = compiledForShopper<Stored & { revision: Revision }>(
  (basketId) => sql`${selectStored(linesOf(basketId))}, ${revisionOf(basketId)} as revision`,
);

export async function getBasketWithRevision(
  shopper: Shopper,
  productPath?: string,
): Promise<[Basket, Revision]> {
  if (isCaching()) {
    const stored = only(await selectOwnToEdit(db(), shopper));
    const basket = await completeFromCache(stored, shopper.userId, productPath);
    if (basket) return [basket, stored.revision];
  }
  const basketId = basketIdOf(shopper);
  const statement = sql`${selectStored(linesOf(basketId))}, ${revisionOf(basketId)} as revision,
    ${catalogueColumns(shopper.userId, locate(productPath))}`;
  const row = only(await query<Row & { revision: Revision }>(db(), statement));
  return [toBasket(row), row.revision];
}

export async function getBasket(shopper: Shopper): Promise<Basket> {
  const viewer = shopper.userId;
  const basket = isCaching() && (await completeFromCache(only(await selectOwn(db(), shopper)), viewer));
  return basket || loadLines(db(), { ...linesOf(basketIdOf(shopper)), viewer });
}

const selectCount = compiledForShopper<{ items: number }>(
  (basketId) =>
    sql`select coalesce(sum(quantity), 0)::int as items from basket_lines where basket_id = ${basketId} and not removed`,
);

export async function countItems(shopper: Shopper): Promise<number> {
  return only(await selectCount(db(), shopper)).items;
}
