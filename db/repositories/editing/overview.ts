import { sql } from 'drizzle-orm';
import { db, only, query } from '../../client';

export interface Overview {
  unpaidOrders: number;
  waitingComments: number;
  baskets: number;
  savedOrders: number;
}

export async function getOverview(): Promise<Overview> {
  const statement = sql`select
    (select count(*)::int from orders where status = 'awaiting-payment') as "unpaidOrders",
    (select count(*)::int from comments where not approved) as "waitingComments",
    (select count(*)::int from baskets where name is null and id in (select basket_id from basket_lines where not removed)) as baskets,
    (select count(name)::int from baskets) as "savedOrders"`;
  return only(await query<Overview>(db(), statement));
}
