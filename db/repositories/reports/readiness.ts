import { sql } from 'drizzle-orm';
import { cached } from '../../cached';
import { db, only, query } from '../../client';
import { isPublished } from '../content/visibility';

/** What the checklist needs to know of a shop's content and people. */
export interface Readiness {
  products: number;
  demoProducts: number;
  weightless: number;
  failedMail: number;
  hasSampleTerms: boolean;
  hasOwnAdministrator: boolean;
}

type ProductFacts = Pick<Readiness, 'products' | 'demoProducts' | 'weightless'>;

async function surveyProducts(): Promise<ProductFacts> {
  const statement = sql`select count(*)::int as products,
      count(*) filter (where picture ->> 'base' like '/demo/%')::int as "demoProducts",
      count(*) filter (where weight_grams is null
        and exists (select from variants va where product_id = content.id and retired_at is null and va.weight_grams is null))::int as weightless
    from content join product_versions on version_id = current_version_id where ${isPublished()}`;
  return only(await query<ProductFacts>(db(), statement));
}

export async function getReadiness(): Promise<Readiness> {
  const statement = sql`select (select count(error)::int from outbox) as "failedMail",
      exists (select from shop join content c on c.id = terms_page_id join content_versions v on v.id = c.current_version_id
        where body like '%sample terms%') as "hasSampleTerms",
      exists (select from users where role = 'administrator' and email <> 'admin@example.com') as "hasOwnAdministrator"`;
  return {
    ...only(await query<Readiness>(db(), statement)),
    ...(await cached(['product survey'], surveyProducts)),
  };
}
