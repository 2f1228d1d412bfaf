import { sql } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { activeLines, productOf, type Basket } from '@/domain/basket/basket';
import { describe } from '@/domain/options/customisation';
import { uploadUrl } from '@/domain/options/kinds/upload';
import { orderSummary } from '@/domain/orders/order';
import { db, query } from '../../client';
import { loadBasket } from '../basket/load-basket';
import { groupIdsOf, listOrganisationsOf, personIdOf } from '../customers/membership';
import { isOwnTicket } from '../help-desk/find-tickets';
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

/** Everything that the shop holds about a user, but for staff's own notes. */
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
    groups: await query(db(), sql`select name from groups where id in ${groupIdsOf(id)}`),
    organisations: (await listOrganisationsOf(id)).map(({ name }) => ({ name })),
    posts: await query(
      db(),
      sql`select body, url, created_at as "createdAt" from timeline_entries join timeline_notes on entry_id = id
        left join timeline_links using (entry_id) where poster_id = ${personIdOf(id)} and not staff_only order by id`,
    ),
    questions: await query(
      db(),
      sql`select subject, sender_name as "from", body, created_at as "createdAt" from tickets
        join ticket_messages m on ticket_id = tickets.id where ${isOwnTicket(id)} order by tickets.id, m.id`,
    ),
    uploads: uploads.map(({ id, name }) => ({ name, address: `${uploadUrl(id)}?size=full` })),
  };
}
