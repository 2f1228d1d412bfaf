import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Basket } from '@/domain/basket/basket';
import type { StoredBasket } from '@/domain/basket/basket-in-price-list';
import { compiledOnce } from '../../built-once';
import { afterCatchingUp, isCaching } from '../../cached';
import { db, only, query, type Database } from '../../client';
import { productType } from '../../content-types/product';
import { splitSitePath } from '../../content-types/registry';
import type { Viewer } from '../content/visibility';
import { getPriceLists, priceListsJson } from '../price-lists/load-price-lists';
import { findContentId, getProducts } from '../products/cached-products';
import { productsJson } from '../products/load-products';
import { getPublicShop, localityJson } from '../settings/settings';
import { toBasket, toStoredBasket, type Reader, type Row, type Stored } from './basket-rows';
import { buyerJson, buyerOf } from './buyer';
import { customisationsJson, type ChoiceTable } from './choice-rows';
import { basketIdOf, compiledForShopper, revisionOf, type Shopper, type Revision } from './shopper';

interface LineSource {
  /** Rows shaped like those of `basket_lines`. */
  lines: SQL;
  choices: ChoiceTable;
  /** Takes the labels of an order's choices as its buyer read them. */
  asBuyerSaw?: boolean;
  /** Uploads that may be used besides those already on the lines. */
  uploadIds?: SQL;
  /** Whose prices the lines are wanted in, from `buyerJson`. */
  buyer: SQL;
}

/** The start of a select of the columns in `Stored`. More columns may follow it, and may read the table `line`. */
function selectStored({ lines, choices, asBuyerSaw, uploadIds, buyer }: LineSource): SQL {
  return sql`
    with line as (${lines})
    select (select coalesce(json_object_agg(id, name), '{}') from uploads where id = any(array(
        select upload_id from ${sql.identifier(choices)} join line on line.id = line_id
        ${uploadIds ? sql`union all ${uploadIds}` : sql``}))) as uploads,
      (select coalesce(json_agg(json_build_object(
          'id', id, 'productId', product_id, 'position', position, 'quantity', quantity, 'removed', removed,
          'name', ${asBuyerSaw ? sql`coalesce(buyer_name, name)` : sql`name`}, 'basePrice', base_price, 'customisations', ${customisationsJson(choices, asBuyerSaw)},
          'priceList', price_list, 'currency', currency, 'shopCurrency', shop_currency, 'shopBasePrice', shop_base_price
        ) order by position), '[]') from line) as lines,
      ${buyer} as buyer`;
}

/** The columns that checking and pricing need: the lines' products as `viewer` finds them, and one more by its path. */
function catalogueColumns(viewer: Viewer, { type, path }: Record<'type' | 'path', unknown>): SQL {
  const isWanted = sql`c.id = any(array(
    select product_id from line union select id from content where type = ${type} and path = ${path}))`;
  return sql`${localityJson} as locality, ${priceListsJson} as "priceLists", ${productsJson(isWanted, viewer)} as products`;
}

function locate(productPath = ''): { type: string; path: string } {
  if (!productPath.startsWith('/')) return { type: productType.info.type, path: productPath };
  const { definition, path } = splitSitePath(productPath.slice(1));
  return { type: definition.info.type, path };
}

type Wanted = LineSource & { viewer: Viewer; productPath?: string; language?: string };

async function selectLines(database: Database, source: Wanted): Promise<Row> {
  const statement = sql`${selectStored(source)}, ${catalogueColumns(source.viewer, locate(source.productPath))}`;
  return only(await query<Row>(database, statement));
}

/** Loads stored lines, and everything needed to check and price them for their buyer, in one statement. */
export async function loadLines(database: Database, source: Wanted): Promise<Basket> {
  return toBasket(await selectLines(database, source), { language: source.language });
}

/** Loads the same without choosing a price list, for a caller that knows which it wants. See `basketInPriceList`. */
export async function loadStoredLines(
  database: Database,
  source: Omit<Wanted, 'buyer'>,
): Promise<StoredBasket> {
  return toStoredBasket(await selectLines(database, { ...source, buyer: sql`null` }));
}

export function linesOf(basketId: SQLWrapper, buyer: SQL, uploadsFrom = basketId): LineSource {
  return {
    lines: sql`select * from basket_lines where basket_id = ${basketId}`,
    choices: 'basket_choices',
    buyer,
    uploadIds: sql`select id from uploads where basket_id in (${uploadsFrom})`,
  };
}

const givenId = sql.placeholder('basketId');
const owner = sql`(select user_id from baskets where id = ${givenId})`;
const ownersBasket = sql`(select id from baskets where name is null and user_id = ${owner})`;
// A saved order is priced for the country of its owner's basket.
const ownerAsBuyer = buyerJson(sql`coalesce(${ownersBasket}, ${givenId})`, owner);
const selectById =
  compiledOnce<Row>(sql`${selectStored(linesOf(givenId, ownerAsBuyer, sql`${givenId}, ${ownersBasket}`))},
  ${catalogueColumns(owner, { type: sql.placeholder('type'), path: sql.placeholder('path') })}`);

/** Loads a basket or saved order for its owner, whose uploads its lines may use. It never reads the cache. */
export async function loadBasket(
  database: Database,
  basketId: number,
  productPath?: string,
  reader?: Reader,
): Promise<Basket> {
  return toBasket(only(await selectById(database, { basketId, ...locate(productPath) })), reader);
}

/** Adds the catalogue's part of a basket from the cache. Returns undefined if the cache cannot be trusted just now. */
function completeFromCache(
  stored: Stored,
  viewer: Viewer,
  productPath?: string,
  reader?: Reader,
): Promise<Basket | undefined> {
  async function complete(): Promise<Basket | undefined> {
    const { type, path } = locate(productPath);
    const addedId = path ? await findContentId(type, path) : undefined;
    const ids = [...stored.lines.map(({ productId }) => productId), ...(addedId ? [addedId] : [])];
    const [products, locality, priceLists] = await Promise.all([
      getProducts(ids, viewer),
      getPublicShop(),
      getPriceLists(),
    ]);
    return toBasket({ ...stored, products, locality, priceLists }, reader);
  }
  // The cache catches up after the lines were read, so that no product is older than a line that refers to it.
  return afterCatchingUp(complete, async () => undefined);
}

const selectOwn = compiledForShopper<Stored>((basketId, userId) =>
  selectStored(linesOf(basketId, buyerJson(basketId, userId))),
);

const selectOwnToEdit = compiledForShopper<Stored & { revision: Revision }>(
  (basketId, userId) =>
    sql`${selectStored(linesOf(basketId, buyerJson(basketId, userId)))}, ${revisionOf(basketId)} as revision`,
);

export async function getBasketWithRevision(
  shopper: Shopper,
  productPath?: string,
): Promise<[Basket, Revision]> {
  const reader = { language: shopper.language };
  if (isCaching()) {
    const stored = only(await selectOwnToEdit(db(), shopper));
    const basket = await completeFromCache(stored, shopper.userId, productPath, reader);
    if (basket) return [basket, stored.revision];
  }
  const basketId = basketIdOf(shopper);
  const statement = sql`${selectStored(linesOf(basketId, buyerOf(shopper)))}, ${revisionOf(basketId)} as revision,
    ${catalogueColumns(shopper.userId, locate(productPath))}`;
  const row = only(await query<Row & { revision: Revision }>(db(), statement));
  return [toBasket(row, reader), row.revision];
}

/** The shopper's basket. `country` prices it for another country than the one that they chose. */
export async function getBasket(shopper: Shopper, country?: string): Promise<Basket> {
  const viewer = shopper.userId;
  const reader = { country, language: shopper.language };
  const basket =
    isCaching() && (await completeFromCache(only(await selectOwn(db(), shopper)), viewer, undefined, reader));
  return (
    basket ||
    toBasket(await selectLines(db(), { ...linesOf(basketIdOf(shopper), buyerOf(shopper)), viewer }), reader)
  );
}

const selectCount = compiledForShopper<{ items: number }>(
  (basketId) =>
    sql`select coalesce(sum(quantity), 0)::int as items from basket_lines where basket_id = ${basketId} and not removed`,
);

export async function countItems(shopper: Shopper): Promise<number> {
  return only(await selectCount(db(), shopper)).items;
}
