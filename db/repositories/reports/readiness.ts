import { and, count, eq, exists, isNotNull, isNull, like, ne, sql } from 'drizzle-orm';
import { cached } from '../../cached';
import { db, only } from '../../client';
import { productVersions } from '../../content-types/product';
import { users } from '../../schema/accounts';
import { content, contentVersions } from '../../schema/content';
import { outbox } from '../../schema/mail';
import { variants } from '../../schema/products';
import { shop } from '../../schema/settings';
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

async function hasSampleTerms(): Promise<boolean> {
  const rows = await db()
    .select({ id: content.id })
    .from(shop)
    .innerJoin(content, eq(content.id, shop.termsPageId))
    .innerJoin(contentVersions, eq(contentVersions.id, content.currentVersionId))
    .where(like(contentVersions.body, '%sample terms%'));
  return rows.length > 0;
}

export async function getReadiness(): Promise<Readiness> {
  const isOwnAdministrator = and(eq(users.role, 'administrator'), ne(users.email, 'admin@example.com'));
  return {
    ...(await cached(['product counts'], countPublishedProducts)),
    failedMail: await db().$count(outbox, isNotNull(outbox.error)),
    hasSampleTerms: await hasSampleTerms(),
    hasOwnAdministrator: (await db().$count(users, isOwnAdministrator)) > 0,
  };
}
