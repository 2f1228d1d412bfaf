import { sql } from 'drizzle-orm';
import { uploadUrl } from '@/domain/customisations/kinds/upload';
import { orderSummary, type Order } from '@/domain/orders/order';
import { pick } from '@/domain/shared/pick';
import { db, query } from '../../client';
import { loadOrders } from '../orders/load-orders';
import { isOrderOf, isUploadOf, personIdOfEmail, type DataSubject } from './personal-rows';

function describeOrder(order: Order): object {
  return {
    ...orderSummary(order),
    ...pick(order, [
      'placedOn',
      'email',
      'phone',
      'address',
      'company',
      'vatNumber',
      'billingAddress',
      'withdrawals',
    ]),
    invoices: order.invoices.map((invoice) => pick(invoice, ['number', 'issuedOn', 'buyer'])),
  };
}

/** What the shop holds about someone whether or not they have an account, but for staff's own notes. */
export async function exportCustomer(subject: DataSubject): Promise<object> {
  const personId = personIdOfEmail(subject.email);
  const [person] = await query<{ name: string }>(db(), sql`select name from entities where id = ${personId}`);
  const orders = await loadOrders(
    db(),
    sql`where ${isOrderOf(subject)} order by placed_at desc, orders.id desc`,
  );
  const uploads = await query<{ id: string; name: string }>(
    db(),
    sql`select id, name from uploads where ${isUploadOf(subject)}`,
  );
  return {
    customer: { email: subject.email, name: person?.name },
    orders: orders.map(describeOrder),
    organisations: await query(
      db(),
      sql`select name from relationships join entities on id = to_id where from_id = ${personId} order by lower(name)`,
    ),
    posts: await query(
      db(),
      sql`select body, url, created_at as "createdAt" from timeline_entries join timeline_notes on entry_id = id
        left join timeline_links using (entry_id) where poster_id = ${personId} and not staff_only order by id`,
    ),
    questions: await query(
      db(),
      sql`select subject, sender_name as "from", body, created_at as "createdAt" from tickets
        join ticket_messages m on ticket_id = tickets.id where person_id = ${personId} order by tickets.id, m.id`,
    ),
    uploads: uploads.map(({ id, name }) => ({ name, address: `${uploadUrl(id)}?size=full` })),
  };
}
