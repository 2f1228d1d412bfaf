import { sql } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { activeLines, productOf, type Basket } from '@/domain/basket/basket';
import { describe } from '@/domain/customisations/customisation';
import { db, query } from '../../client';
import { listAddresses } from '../accounts/addresses';
import { groupIdsOf } from '../accounts/membership';
import { loadBasket } from '../basket/load-basket';
import { exportCustomer } from './export-customer';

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
  return {
    account: { email, name, role },
    addresses: (await listAddresses(id)).map(({ address }) => address),
    basket: baskets.find((basket) => basket.name === null)?.lines ?? [],
    savedOrders: baskets.filter((basket) => basket.name !== null),
    ...(await exportCustomer({ email, userId: id })),
    comments: await query(
      db(),
      sql`select name, body, stars, created_at as "createdAt" from comments where user_id = ${id} order by id`,
    ),
    groups: await query(db(), sql`select name from groups where id in ${groupIdsOf(id)}`),
  };
}
