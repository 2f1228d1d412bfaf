import { and, eq, isNull, sql, type SQL } from 'drizzle-orm';
import type { Catalogue, CataloguePage, CatalogueProduct } from '@/domain/catalogue/schema';
import { catalogueOffer } from '@/domain/catalogue/to-catalogue';
import { withOptionTranslations } from '@/domain/catalogue/translations';
import type { Values } from '@/domain/content/fields';
import { translateValues } from '@/domain/content/translate-content';
import type { Product } from '@/domain/products/product';
import { translateProduct } from '@/domain/products/translate-product';
import { batchesOf } from '@/domain/shared/batches';
import { lookup } from '@/domain/shared/lookup';
import { pick } from '@/domain/shared/pick';
import { toCatalogueRate } from '@/domain/tax/catalogue-rates';
import { contentTag, stockTag } from '../../cache-tags';
import { dependOn, isCaching } from '../../cached';
import { db, precompiled, list, only, query, type Database } from '../../client';
import { categoryType } from '../../content-types/category';
import { pageType, type pageVersions } from '../../content-types/page';
import { productType, productVersions } from '../../content-types/product';
import { rowJson } from '../../rows';
import { content, contentVersions } from '../../schema/content';
import { contentGroups, groups } from '../../schema/content-features';
import { readContent, valuesOf, type Content } from '../content/read-content';
import { idAtTranslatedPath } from '../content/translated';
import { isVisible, type Viewer } from '../content/visibility';
import { describePriceLists } from '../price-lists/write-price-lists';
import { cachedProduct } from '../products/cached-products';
import { loadProducts, productsJson } from '../products/load-products';
import { getShop } from '../settings/settings';
import { readShopTranslations } from '../settings/shop-translations';
import { listAllTaxRates } from '../tax/find-tax';
import { toCatalogueContent, toCatalogueTranslations } from './content-fields';
import { categoryReference } from './save-categories';

const BATCH_SIZE = 1_000;

/** The parts of a product that catalogue JSON has and `Product` does not. */
interface ExportDetails {
  legacyId: string | null;
  tags: string[];
  categories: { name: string; path: string; visible: boolean }[];
}

type ProductRow = Pick<Content<typeof productVersions>, 'path' | 'active' | 'fields' | 'own'>;

const detailsJson = sql`json_build_object(
  'legacyId', legacy_id,
  'tags', array(select name from content_tags join tags t on t.id = tag_id where content_id = products.id order by slug),
  'categories', (
    select coalesce(json_agg(json_build_object('name', v.name, 'path', c.path, 'visible', ${isVisible('c')})
      order by member.position), '[]')
    from content_categories member
    join content c on c.id = member.category_id
    join content_versions v on v.id = c.current_version_id
    where member.content_id = products.id and c.deleted_at is null))`;

function toCatalogueProduct(
  { own, ...row }: ProductRow,
  product: Product,
  details: ExportDetails,
): CatalogueProduct {
  return {
    ...toCatalogueContent(row),
    sku: own.sku ?? undefined,
    legacyId: details.legacyId ?? undefined,
    price: product.price,
    prices: product.prices,
    terms: Object.keys(product.terms).length > 0 ? product.terms : undefined,
    weightGrams: own.weightGrams ?? undefined,
    typedWeight: own.typedWeight ?? undefined,
    featured: own.featured || undefined,
    categories: details.categories.map(categoryReference),
    tags: details.tags.length > 0 ? details.tags : undefined,
    images: own.images.length > 0 ? own.images : undefined,
    picture: own.picture ?? undefined,
    ...catalogueOffer(product),
  };
}

/** Products as catalogue JSON. It is for staff, because it includes the categories that visitors cannot see. */
export async function describeProducts(
  database: Database,
  rows: Content<typeof productVersions>[],
  loaded?: Product[],
): Promise<CatalogueProduct[]> {
  const ids = rows.map(({ id }) => id);
  const productOf = lookup(
    (loaded ?? (await loadProducts(database, ids))).map((product) => [product.id, product]),
  );
  const found = await query<{ id: number; details: ExportDetails }>(
    database,
    sql`select id, ${detailsJson} as details from products where id = any(${list(ids, 'int')})`,
  );
  const detailsOf = lookup(found.map(({ id, details }) => [id, details]));
  return rows.map((row) => {
    const described = toCatalogueProduct(row, productOf(row.id), detailsOf(row.id));
    const options = withOptionTranslations(described.options ?? [], productOf(row.id));
    return { ...described, ...toCatalogueTranslations(row), options };
  });
}

export async function describeProduct(
  database: Database,
  row: Content<typeof productVersions>,
): Promise<CatalogueProduct> {
  return only(await describeProducts(database, [row]));
}

export function describePage(row: Content<typeof pageVersions>): CataloguePage {
  return {
    ...toCatalogueContent(row),
    ...toCatalogueTranslations(row),
    image: row.own.image ?? undefined,
    inMenu: row.inMenu ? undefined : false,
    inheritsAccess: row.inheritsAccess ? undefined : false,
  };
}

type AddRestrictions = <T extends { path?: string }>(type: string, items: T[]) => T[];

/** Returns a function that adds `restrictedTo`, so that restricted content is not public in the shop that imports it. */
export async function loadRestrictions(tx: Database, where?: SQL): Promise<AddRestrictions> {
  const rows = await tx
    .select({ type: content.type, path: content.path, group: groups.name })
    .from(content)
    .leftJoin(contentGroups, eq(contentGroups.contentId, content.id))
    .leftJoin(groups, eq(groups.id, contentGroups.groupId))
    .where(and(eq(content.secure, true), where))
    .orderBy(groups.name);
  const groupNames = new Map<string, string[]>();
  for (const { type, path, group } of rows) {
    const names = groupNames.get(`${type} ${path}`) ?? [];
    if (group !== null) names.push(group);
    groupNames.set(`${type} ${path}`, names);
  }
  return (type, items) =>
    items.map((item) => ({ ...item, restrictedTo: groupNames.get(`${type} ${item.path}`) }));
}

const selectProduct =
  precompiled(sql`select path, active, translations, ${detailsJson} as details, ${productsJson(sql`c.id = products.id`)} as sold,
    ${rowJson(contentVersions, ['name', 'heading', 'title', 'summary', 'body', 'metaKeywords', 'metaDescription', 'metaRobots'])} as fields,
    ${rowJson(productVersions, ['price', 'sku', 'weightGrams', 'typedWeight', 'featured', 'images', 'picture'])} as own
  from content join products using (id)
  join content_versions on content_versions.id = current_version_id join product_versions on version_id = current_version_id`);

type ShownRow = ProductRow & Pick<Content, 'translations'> & { details: ExportDetails; sold: Product[] };

function translateRow(row: ShownRow, language?: string): ProductRow {
  const translate = <V extends Values>(values: V): V =>
    pick(
      translateValues(productType.info, { ...valuesOf(row), ...values }, language),
      Object.keys(values),
    ) as V;
  return { ...row, fields: translate(row.fields), own: translate(row.own) };
}

async function loadCatalogueProduct(
  path: string,
  viewer?: Viewer,
  language?: string,
): Promise<CatalogueProduct | undefined> {
  // A program knows a product by its first path, and a page's URL may give its path in the language.
  const isAtPath =
    language === undefined
      ? sql`path = ${path}`
      : sql`(path = ${path} or content.id = ${idAtTranslatedPath('product', path, language)})`;
  const [row] = await query<ShownRow>(
    db(),
    sql`${selectProduct} where content.type = 'product' and ${isAtPath} and ${isVisible('content', viewer)}`,
  );
  for (const { id } of row?.sold ?? []) dependOn(contentTag(id), stockTag(id));
  return (
    row &&
    toCatalogueProduct(translateRow(row, language), translateProduct(only(row.sold), language), {
      ...row.details,
      categories: row.details.categories.filter(({ visible }) => visible),
    })
  );
}

/** One product as a viewer may see it. What visitors may see is the same for everyone, and comes from the cache. */
export async function findCatalogueProduct(
  path: string,
  viewer?: Viewer,
  language?: string,
): Promise<CatalogueProduct | undefined> {
  if (!isCaching()) return loadCatalogueProduct(path, viewer, language);
  const shown = await cachedProduct(
    ['catalogue', path, language],
    () => loadCatalogueProduct(path, undefined, language),
    [],
  );
  return shown || viewer === undefined ? shown : loadCatalogueProduct(path, viewer, language);
}

/** A shop that has left these as they were does not export them. */
async function describeTaxAndUnits(tx: Database): Promise<Catalogue['shop']> {
  const { units, pricesIncludeTax, taxFollowsAddress } = await getShop(tx);
  const taxRates = (await listAllTaxRates(tx)).map(toCatalogueRate);
  const usesTax = taxRates.length > 0 || taxFollowsAddress || !pricesIncludeTax;
  return {
    ...(units !== 'metric' && { units }),
    ...(usesTax && { pricesIncludeTax, taxFollowsAddress, taxRates }),
  };
}

/** The whole catalogue at one moment, drafts included, in the form that `importCatalogue` takes. */
export function exportCatalogue(): Promise<Catalogue> {
  return db().transaction(
    async (tx) => {
      const isNotDeleted = isNull(content.deletedAt);
      const { name, tagline, currency, country, bankDetails, languages } = await getShop(tx);
      const rows = await readContent(tx, productType, isNotDeleted);
      const products: CatalogueProduct[] = [];
      for (const batch of batchesOf(rows, BATCH_SIZE)) products.push(...(await describeProducts(tx, batch)));
      const addRestrictions = await loadRestrictions(tx);
      const priceLists = await describePriceLists(tx);
      return {
        shop: {
          name,
          tagline,
          currency,
          country,
          languages,
          bankDetails,
          translations: await readShopTranslations(tx),
          ...(await describeTaxAndUnits(tx)),
        },
        ...(priceLists.length > 0 && { priceLists }),
        pages: addRestrictions('page', (await readContent(tx, pageType, isNotDeleted)).map(describePage)),
        categories: addRestrictions(
          'category',
          (await readContent(tx, categoryType, isNotDeleted)).map(describePage),
        ),
        products: addRestrictions('product', products),
      };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}
