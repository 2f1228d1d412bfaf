import { and, count, eq, exists, isNull, sql } from 'drizzle-orm';
import { cached } from '../../cached';
import { db, only, query } from '../../client';
import { productVersions } from '../../content-types/product';
import { content } from '../../schema/content';
import { variants } from '../../schema/products';
import { isPublished } from '../content/visibility';

interface ProductCounts {
  products: number;
  demoProducts: number;
  /** How many products have a variant with no weight. */
  weightless: number;
}

/** The facts about a shop's content, mail and staff that the checklist for going live needs. */
export interface Readiness extends ProductCounts {
  failedMail: number;
  hasSampleTerms: boolean;
  hasOwnAdministrator: boolean;
}

async function countPublishedProducts(): Promise<ProductCounts> {
  const isDemo = sql`${productVersions.picture} ->> 'base' like '/demo/%'`;
  const weightlessVariants = db()
    .select({ id: variants.id })
    .from(variants)
    .where(and(eq(variants.productId, content.id), isNull(variants.retiredAt), isNull(variants.weightGrams)));
  const isWeightless = and(isNull(productVersions.weightGrams), exists(weightlessVariants));
  const rows = await db()
    .select({
      products: count(),
      demoProducts: sql`count(*) filter (where ${isDemo})`.mapWith(Number),
      weightless: sql`count(*) filter (where ${isWeightless})`.mapWith(Number),
    })
    .from(content)
    .innerJoin(productVersions, eq(productVersions.versionId, content.currentVersionId))
    .where(isPublished());
  return only(rows);
}

const selectFacts = sql`select
  (select count(*)::int from outbox where error is not null) as "failedMail",
  exists (select from shop join content c on c.id = terms_page_id join content_versions v on v.id = c.current_version_id
    where v.body like '%sample terms%') as "hasSampleTerms",
  exists (select from users where role = 'administrator' and email <> 'admin@example.com') as "hasOwnAdministrator"`;

export async function getReadiness(): Promise<Readiness> {
  return {
    ...(await cached(['product counts'], countPublishedProducts)),
    ...only(await query<Omit<Readiness, keyof ProductCounts>>(db(), selectFacts)),
  };
}
