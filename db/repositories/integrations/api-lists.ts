import { and, eq, sql, type SQL } from 'drizzle-orm';
import type { Entity } from '@/domain/customers/entity';
import type { Order } from '@/domain/orders/order';
import { db } from '../../client';
import { hasText } from '../../match-text';
import { isAnyOf } from '../../rows';
import { entities, people } from '../../schema/customers';
import { tickets } from '../../schema/help-desk';
import { orders } from '../../schema/orders';
import { orderIdsOf } from '../customers/find-customers';
import { loadOrders } from '../orders/load-orders';
import { listUpdated, type UpdatedPage } from './list-updated';

type Paging = Parameters<typeof listUpdated>[1];

/** The `offset` keeps this a test of each row in turn, so that a page stops reading as soon as it is full. */
function exists(from: SQL, ...conditions: (SQL | undefined)[]): SQL {
  return sql`exists (select from ${from} where ${and(...conditions)} offset 0)`;
}

export function listUpdatedOrders({
  status,
  customerId,
  ...paging
}: Paging & { status?: Order['status']; customerId?: number }): Promise<UpdatedPage> {
  return listUpdated('orders', paging, (id) =>
    and(
      customerId ? sql`${id} = any(${orderIdsOf(customerId)})` : undefined,
      exists(sql`orders`, eq(orders.id, id), status && eq(orders.status, status)),
    ),
  );
}

export function findOrders(ids: number[]): Promise<Order[]> {
  return loadOrders(db(), sql`where ${isAnyOf(orders.id, ids)}`);
}

/** `q` is looked for in names and e-mail addresses, as in /admin. */
export function listUpdatedCustomers({
  q,
  kind,
  ...paging
}: Paging & { q?: string; kind?: Entity['kind'] }): Promise<UpdatedPage> {
  return listUpdated('customers', paging, (id) =>
    and(
      q?.trim()
        ? sql`${id} in (select id from entities where ${hasText(sql`name`, q)} union select entity_id from people where ${hasText(sql`email`, q)})`
        : undefined,
      exists(sql`entities`, eq(entities.id, id), kind && eq(entities.kind, kind)),
    ),
  );
}

/** People and organisations, as the admin API shows them. An organisation has no e-mail address. */
export function findCustomerDetails(ids: number[]): Promise<(Entity & { email: string | null })[]> {
  return db()
    .select({ id: entities.id, kind: entities.kind, name: entities.name, email: people.email })
    .from(entities)
    .leftJoin(people, eq(people.entityId, entities.id))
    .where(isAnyOf(entities.id, ids));
}

export async function lockCustomer(id: number): Promise<void> {
  await db().select({ id: entities.id }).from(entities).where(eq(entities.id, id)).for('no key update');
}

export function listUpdatedTickets({
  status,
  customerId,
  ...paging
}: Paging & { status?: typeof tickets.$inferSelect.status; customerId?: number }): Promise<UpdatedPage> {
  return listUpdated('tickets', paging, (id) =>
    exists(
      sql`tickets`,
      eq(tickets.id, id),
      status && eq(tickets.status, status),
      customerId ? eq(tickets.personId, customerId) : undefined,
    ),
  );
}

export async function lockTicket(id: number): Promise<void> {
  await db().select({ id: tickets.id }).from(tickets).where(eq(tickets.id, id)).for('no key update');
}
