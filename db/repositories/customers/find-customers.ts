import { eq, sql, type SQL } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import type { Entity, RelationshipKind } from '@/domain/customers/entity';
import type { CurrencyHistory } from '@/domain/price-lists/currency-changes';
import { sumInTodaysCurrency } from '@/domain/price-lists/exchange';
import { db, only, query } from '../../client';
import { hasText } from '../../match-text';
import { countAhead } from '../../rows';
import { users } from '../../schema/accounts';
import { entities, people } from '../../schema/customers';
import { orders } from '../../schema/orders';
import {
  currencyHistoryJson,
  foreignMoneyJson,
  foreignMovements,
  type ForeignMoney,
} from '../price-lists/foreign-money';

export interface Relation extends Entity {
  relationship: RelationshipKind;
  email: string | null;
}

export interface Customer extends Entity {
  email: string | null;
  hasAccount: boolean;
  groupId: number | null;
  /** The organisations that it works at or buys for. */
  belongsTo: Relation[];
  orders: number;
  savedOrders: number;
  /** Paid less refunded, in the shop's currency at each order's rate. */
  spend: number;
}

/** The entity's id and, if it is an organisation, the ids of its current members. */
export function withMembers(id: number | SQL): SQL {
  return sql`array(select ${id}::int union all select from_id from relationships join people on people.entity_id = from_id where to_id = ${id})`;
}

/**
 * An order belongs to its user, whatever e-mail address was given for it. A guest's order belongs to the person
 * with that address.
 */
export function orderIdsOf(id: number | SQL): SQL {
  const theirs = sql`people.entity_id = any(${withMembers(id)})`;
  return sql`array(
    select o.id from people join users using (email) join orders o on o.user_id = users.id where ${theirs} and o.status <> 'expired'
    union all select o.id from people join orders o using (email) where ${theirs} and o.user_id is null and o.status <> 'expired')`;
}

/** Whether a row of `baskets` is a person's saved order, or is shared with an organisation. */
export function isSavedOrderOf(id: number | SQL): SQL {
  return sql`baskets.id = any(array(select id from baskets where organisation_id = ${id}
    union all select saved.id from people join users using (email) join baskets saved on saved.user_id = users.id
    where people.entity_id = ${id} and saved.name is not null))`;
}

function relations(other: SQL, where: SQL): SQL {
  return sql`(select coalesce(json_agg(json_build_object('id', other.id, 'kind', other.kind, 'name', other.name, 'relationship', r.kind,
      'email', (select email from people where entity_id = other.id)) order by lower(other.name)), '[]')
    from relationships r join entities other on other.id = ${other} where ${where})`;
}

async function loadCustomers(rows: SQL): Promise<Customer[]> {
  const id = sql`e.id`;
  const money = sql`with movements as (
      select order_id, currency, 1 as payments,
        amount - (select coalesce(sum(r.amount), 0) from refunds r where payment_id = payments.id and r.status = 'succeeded') as amount
      from payments where order_id = any(own.ids) and status = 'paid')
    select (select coalesce(sum(amount), 0)::float8 from movements join shop using (currency)) as spend,
      array_to_json(array(select ${foreignMoneyJson} from ${foreignMovements} group by orders.id)) as "foreign"`;
  const found = await query<Customer & { foreign: ForeignMoney[]; shop: CurrencyHistory }>(
    db(),
    sql`select e.id, e.kind, e.name, p.email, exists (select from users where email = p.email) as "hasAccount",
        (select group_id from organisations where entity_id = e.id) as "groupId",
        ${relations(sql`to_id`, sql`from_id = e.id`)} as "belongsTo", cardinality(own.ids) as orders,
        (select count(*)::int from baskets where ${isSavedOrderOf(id)}) as "savedOrders",
        money.*, ${currencyHistoryJson} as shop
      from (${rows}) e left join people p on p.entity_id = e.id, lateral (select ${orderIdsOf(id)} as ids offset 0) own,
        lateral (${money}) money
      order by e.id desc`,
  );
  return found.map(({ foreign, shop, ...customer }) => ({
    ...customer,
    spend: customer.spend + sumInTodaysCurrency(foreign, shop),
  }));
}

/** Newest first. */
export async function searchCustomers(
  { q, kind }: { q: string; kind: string },
  page: number,
  size: number,
): Promise<Paged<Customer>> {
  const found = sql`(select id from entities where ${hasText(sql`name`, q)} union select entity_id from people where ${hasText(sql`email`, q)})`;
  const matches = sql`from entities where ${kind ? sql`kind = ${kind}` : sql`true`} and ${q.trim() ? sql`id in ${found}` : sql`true`}`;
  const [items, total] = await Promise.all([
    loadCustomers(sql`select * ${matches} order by id desc limit ${size} offset ${(page - 1) * size}`),
    countAhead(matches, page, size),
  ]);
  return { items, total };
}

export async function findCustomer(id: number): Promise<Customer | undefined> {
  return (await loadCustomers(sql`select * from entities where id = ${id}`))[0];
}

/** The person who placed an order. */
export async function findBuyer(orderId: number): Promise<{ id: number } | undefined> {
  const [buyer] = await db()
    .select({ id: people.entityId })
    .from(orders)
    .leftJoin(users, eq(users.id, orders.userId))
    .innerJoin(people, eq(people.email, sql`coalesce(${users.email}, ${orders.email})`))
    .where(eq(orders.id, orderId));
  return buyer;
}

/** The people and organisations that work at or buy for an organisation. */
export async function listMembers(id: number): Promise<Relation[]> {
  return only(
    await query<{ found: Relation[] }>(
      db(),
      sql`select ${relations(sql`from_id`, sql`to_id = ${id}`)} as found`,
    ),
  ).found;
}

export function listOrganisations(): Promise<Entity[]> {
  return db()
    .select({ id: entities.id, kind: entities.kind, name: entities.name })
    .from(entities)
    .where(eq(entities.kind, 'organisation'))
    .orderBy(sql`lower(${entities.name})`);
}
