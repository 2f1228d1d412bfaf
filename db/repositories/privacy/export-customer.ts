import { and, eq, sql, type SQL } from 'drizzle-orm';
import { uploadUrl } from '@/domain/customisations/kinds/upload';
import { orderSummary, type Order } from '@/domain/orders/order';
import { pick } from '@/domain/shared/pick';
import { db } from '../../client';
import { uploads } from '../../schema/basket';
import { entities, organisations, relationships } from '../../schema/customers';
import { attachments, ticketMessages, tickets } from '../../schema/help-desk';
import { timelineEntries, timelineLinks, timelineNotes } from '../../schema/timeline';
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

async function listOrganisations(personId: SQL): Promise<object[]> {
  const rows = await db()
    .select({ name: entities.name, vatNumber: organisations.vatNumber })
    .from(relationships)
    .innerJoin(organisations, eq(organisations.entityId, relationships.toId))
    .innerJoin(entities, eq(entities.id, relationships.toId))
    .where(eq(relationships.fromId, personId))
    .orderBy(sql`lower(${entities.name})`);
  return rows.map(({ name, vatNumber }) => ({ name, ...(vatNumber && { vatNumber }) }));
}

function listPosts(personId: SQL): Promise<object[]> {
  return db()
    .select({ body: timelineNotes.body, url: timelineLinks.url, createdAt: timelineEntries.createdAt })
    .from(timelineEntries)
    .innerJoin(timelineNotes, eq(timelineNotes.entryId, timelineEntries.id))
    .leftJoin(timelineLinks, eq(timelineLinks.entryId, timelineEntries.id))
    .where(and(eq(timelineEntries.posterId, personId), eq(timelineEntries.staffOnly, false)))
    .orderBy(timelineEntries.id);
}

function listQuestions(personId: SQL): Promise<object[]> {
  const { senderName, body, createdAt } = ticketMessages;
  const files = sql<
    string[]
  >`to_json(array(select name from ${attachments} where message_id = ${ticketMessages.id}))`;
  return db()
    .select({ subject: tickets.subject, from: senderName, body, files, createdAt })
    .from(tickets)
    .innerJoin(ticketMessages, eq(ticketMessages.ticketId, tickets.id))
    .where(eq(tickets.personId, personId))
    .orderBy(tickets.id, ticketMessages.id);
}

/** What the shop holds about someone whether or not they have an account, except staff's own notes. */
export async function exportCustomer(subject: DataSubject): Promise<object> {
  const personId = personIdOfEmail(subject.email);
  const [person] = await db().select().from(entities).where(eq(entities.id, personId));
  const orders = await loadOrders(
    db(),
    sql`where ${isOrderOf(subject)} order by placed_at desc, orders.id desc`,
  );
  const pictures = await db().select().from(uploads).where(isUploadOf(subject));
  return {
    customer: { email: subject.email, name: person?.name },
    orders: orders.map(describeOrder),
    organisations: await listOrganisations(personId),
    posts: await listPosts(personId),
    questions: await listQuestions(personId),
    uploads: pictures.map(({ id, name }) => ({ name, address: `${uploadUrl(id)}?size=full` })),
  };
}
