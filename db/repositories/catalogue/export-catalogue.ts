import { isNull, sql } from 'drizzle-orm';
import { batchesOf } from '@/domain/batches';
import type { Catalogue, CataloguePage, CatalogueProduct } from '@/domain/catalogue/schema';
import { catalogueOffer } from '@/domain/catalogue/to-catalogue';
import { lookup } from '@/domain/lookup';
import { db, list, query, type Database } from '../../client';
import { categoryType } from '../../content-types/category';
import { pageType, type pageVersions } from '../../content-types/page';
import { productType, type productVersions } from '../../content-types/product';
import { content } from '../../schema/content';
import { findVisible, readContent, type Content } from '../content/read-content';
import { isVisible, type Viewer } from '../content/visibility';
import { getShop } from '../shop/settings';
import { toCatalogueContent } from './content-fields';
import { loadProducts } from './load-products';
import { categoryReference } from './save-categories';

const BATCH_SIZE = 1_000;

interface Facts {
  id: number;
  legacyId: string | null;
  tags: string[];
  categories: { name: string; path: string; visible: boolean }[];
}

function loadFacts(database: Database, ids: number[]): Promise<Facts[]> {
  return query<Facts>(
    database,
    sql`select id, legacy_id as "legacyId",
      to_json(array(select name from content_tags join tags t on t.id = tag_id where content_id = products.id order by slug)) as tags, (
        select coalesce(json_agg(json_build_object('name', v.name, 'path', c.path, 'visible', ${isVisible('c')})
          order by member.position), '[]')
        from content_categories member
        join content c on c.id = member.category_id
        join content_versions v on v.id = c.current_version_id
        where member.content_id = products.id and c.deleted_at is null
      ) as categories
      from products where id = any(${list(ids, 'int')})`,
  );
}

export async function describeProducts(
  database: Database,
  rows: Content<typeof productVersions>[],
  audience: 'staff' | 'public',
): Promise<CatalogueProduct[]> {
  const ids = rows.map(({ id }) => id);
  const productOf = lookup((await loadProducts(database, ids)).map((product) => [product.id, product]));
  const factsOf = lookup((await loadFacts(database, ids)).map((facts) => [facts.id, facts]));

  return rows.map(({ own, ...row }) => ({
    ...toCatalogueContent(row),
    sku: own.sku ?? undefined,
    legacyId: factsOf(row.id).legacyId ?? undefined,
    price: own.price,
    terms: Object.keys(productOf(row.id).terms).length > 0 ? productOf(row.id).terms : undefined,
    weightGrams: own.weightGrams ?? undefined,
    featured: own.featured || undefined,
    categories: factsOf(row.id)
      .categories.filter(({ visible }) => visible || audience === 'staff')
      .map(categoryReference),
    tags: factsOf(row.id).tags.length > 0 ? factsOf(row.id).tags : undefined,
    images: own.images.length > 0 ? own.images : undefined,
    picture: own.picture ?? undefined,
    ...catalogueOffer(productOf(row.id)),
  }));
}

function describePage({ own, ...row }: Content<typeof pageVersions>): CataloguePage {
  return {
    ...toCatalogueContent(row),
    image: own.image ?? undefined,
    inMenu: row.inMenu ? undefined : false,
  };
}

/** Marks what is restricted, so that it is not public in the shop that imports it. */
async function loadRestrictions(
  tx: Database,
): Promise<<T extends { path?: string }>(type: string, items: T[]) => T[]> {
  const rows = await query<{ address: string; names: string[] }>(
    tx,
    sql`select type || ' ' || path as address,
      to_json(array(select name from content_groups join groups g on g.id = group_id where content_id = c.id order by 1)) as names
      from content c where secure`,
  );
  const groups = new Map(rows.map(({ address, names }) => [address, names]));
  return (type, items) =>
    items.map((item) => ({ ...item, restrictedTo: groups.get(`${type} ${item.path}`) }));
}

export async function findCatalogueProduct(
  path: string,
  viewer?: Viewer,
): Promise<CatalogueProduct | undefined> {
  const row = await findVisible(productType, path, viewer);
  return row && (await describeProducts(db(), [row], 'public'))[0];
}

/** The whole catalogue at one moment, drafts included, in the form that `importCatalogue` takes. */
export function exportCatalogue(): Promise<Catalogue> {
  return db().transaction(
    async (tx) => {
      const kept = isNull(content.deletedAt);
      const { name, tagline, bankDetails } = await getShop(tx);
      const rows = await readContent(tx, productType, kept);
      const products: CatalogueProduct[] = [];
      for (const batch of batchesOf(rows, BATCH_SIZE))
        products.push(...(await describeProducts(tx, batch, 'staff')));
      const restricted = await loadRestrictions(tx);
      return {
        shop: { name, tagline, bankDetails },
        pages: restricted('page', (await readContent(tx, pageType, kept)).map(describePage)),
        categories: restricted('category', (await readContent(tx, categoryType, kept)).map(describePage)),
        products: restricted('product', products),
      };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}
