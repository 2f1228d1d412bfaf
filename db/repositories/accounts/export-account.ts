import { sql } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { activeLines, productOf, type Basket } from '@/domain/basket/basket';
import { describe } from '@/domain/options/customisation';
import { uploadUrl } from '@/domain/options/kinds/upload';
import { orderSummary } from '@/domain/orders/order';
import { db, query } from '../../client';
import { loadBasket } from '../basket/load-basket';
import { listOrders } from '../orders/find-order';
import { uploadIdsOfUser } from '../uploads/uploads';
import { listAddresses } from './addresses';

function describeLines(basket: Basket): object[] {
  return activeLines(basket).map((line) => ({
    name: line.name,
    quantity: line.quantity,
    description: describe(productOf(basket, line).options, line.customisations),
  }));
}

/** Everything that the shop holds about a user. */
export async function exportAccount({ id, email, name, role }: User): Promise<object> {
  const lists = await query<{ id: number; name: string | null }>(
    db(),
    sql`select id, name from baskets where user_id = ${id} order by id`,
  );
  const baskets = await Promise.all(
    lists.map(async ({ id, name }) => ({ name, lines: describeLines(await loadBasket(db(), id)) })),
  );
  const uploads = await query<{ id: string; name: string }>(
    db(),
    sql`select id, name from uploads where id in ${uploadIdsOfUser(id)}`,
  );
  return {
    account: { email, name, role },
    addresses: (await listAddresses(id)).map(({ address }) => address),
    basket: baskets.find((basket) => basket.name === null)?.lines ?? [],
    savedOrders: baskets.filter((basket) => basket.name !== null),
    orders: (await listOrders(id)).map((order) => {
      const { placedOn, email, phone, address } = order;
      return { ...orderSummary(order), placedOn, email, phone, address };
    }),
    comments: await query(
      db(),
      sql`select name, body, stars, created_at as "createdAt" from comments where user_id = ${id} order by id`,
    ),
    groups: await query(
      db(),
      sql`select name from groups join group_members on group_id = id where user_id = ${id}`,
    ),
    uploads: uploads.map(({ id, name }) => ({ name, address: `${uploadUrl(id)}?size=full` })),
  };
}
