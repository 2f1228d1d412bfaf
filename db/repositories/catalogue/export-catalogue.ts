import { isNull, sql } from 'drizzle-orm';
import type { Catalogue, CataloguePage, CatalogueProduct } from '@/domain/catalogue/schema';
import { catalogueOffer } from '@/domain/catalogue/to-catalogue';
import { lookup } from '@/domain/lookup';
import { db, list, query, type Database } from '../../client';
import { categoryType } from '../../content-types/category';
import { pageType, type pageVersions } from '../../content-types/page';
import { productType, type productVersions } from '../../content-types/product';
import { content } from '../../schema/content';
import { findVisible, readContent, type Content } from '../content/read-content';
import { isVisible } from '../content/visibility';
import { getShop } from '../shop/settings';
import { toCatalogueContent } from './content-fields';
import { loadProducts } from './load-products';
import { categoryReference } from './save-categories';

const BATCH_SIZE = 1_000;

interface Facts {
  id: number;
  legacyId: string | null;
  categories: { name: string; path: string; visible: boolean }[];
}

function loadFacts(database: Database, ids: number[]): Promise<Facts[]> {
  return query<Facts>(
    database,
    sql`select id, legacy_id as "legacyId", (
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
    weightGrams: own.weightGrams ?? undefined,
    featured: own.featured || undefined,
    categories: factsOf(row.id)
      .categories.filter(({ visible }) => visible || audience === 'staff')
      .map(categoryReference),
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

export async function findCatalogueProduct(path: string): Promise<CatalogueProduct | undefined> {
  const row = await findVisible(productType, path);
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
      for (let start = 0; start < rows.length; start += BATCH_SIZE) {
        products.push(...(await describeProducts(tx, rows.slice(start, start + BATCH_SIZE), 'staff')));
      }
      return {
        shop: { name, tagline, bankDetails },
        pages: (await readContent(tx, pageType, kept)).map(describePage),
        categories: (await readContent(tx, categoryType, kept)).map(describePage),
        products,
      };
    },
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}
