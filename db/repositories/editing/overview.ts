import { sql } from 'drizzle-orm';
import { db, only, query } from '../../client';

export interface Overview {
  products: number;
  customisations: number;
  baskets: number;
  savedOrders: number;
}

export async function getOverview(): Promise<Overview> {
  const statement = sql`select
    (select count(*)::int from content where type = 'product' and deleted_at is null) as products,
    (select count(*)::int from customisation_types where retired_at is null) as customisations,
    (select count(*)::int from baskets where name is null and id in (select basket_id from basket_lines where not removed)) as baskets,
    (select count(name)::int from baskets) as "savedOrders"`;
  return only(await query<Overview>(db(), statement));
}
