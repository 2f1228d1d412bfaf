import { sql } from 'drizzle-orm';
import type { Database } from '../../client';

/** The planner would otherwise go on treating tables that this transaction is filling as nearly empty. */
export async function refreshCatalogueStatistics(tx: Database): Promise<void> {
  await tx.execute(sql`analyze (skip_locked) content, content_versions, product_versions, products, variants, variant_values,
    product_options, product_option_values, content_categories, content_tags, content_index, option_sets, price_sets`);
}
