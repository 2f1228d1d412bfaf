import { and, eq, notInArray, sql, type SQL } from 'drizzle-orm';
import { ok, type Result } from '@/domain/shared/result';
import type { Database } from '../../client';
import { invitations } from '../../schema/accounts';
import { uploads } from '../../schema/basket';
import { entities } from '../../schema/customers';
import { outbox } from '../../schema/mail';
import { timelineEntries } from '../../schema/timeline';
import { transact } from '../../transaction';
import { deleteRegistrations } from '../accounts/registrations';
import { recordEvents } from '../events/record-events';
import { eraseDeliveries } from '../integrations/deliveries';
import { eraseAnswersAbout } from '../integrations/idempotency-keys';
import { discardOrderMail } from '../orders/discard-mail';
import {
  isBasketOf,
  isOrderOf,
  isUploadOf,
  personIdOfEmail,
  uploadIdsOn,
  type DataSubject,
} from './personal-rows';

const NO_ADDRESS = 'Its customer’s data has been erased, so it has no address to go to.';

/** Gives the ids of the uploads whose files should now go: those that nobody else has on a line. */
async function eraseUploads(tx: Database, subject: DataSubject): Promise<string[]> {
  const usedByOthers = uploadIdsOn(
    sql`${isBasketOf(subject)} is not true`,
    sql`${isOrderOf(subject)} is not true`,
  );
  const erased = await tx
    .update(uploads)
    .set({ name: 'Deleted' })
    .where(and(isUploadOf(subject), notInArray(uploads.id, usedByOthers)))
    .returning({ id: uploads.id });
  return erased.map(({ id }) => id);
}

/** The lines and the country stay, for the shop's tax records. So do invoices, until their retention period ends. */
async function eraseOrders(tx: Database, subject: DataSubject): Promise<void> {
  await discardOrderMail(tx, isOrderOf(subject), 'everyone');
  await tx.execute(sql`update withdrawals set name = 'Deleted customer', items = case items when '' then '' else 'Deleted' end
    from orders where orders.id = order_id and ${isOrderOf(subject)}`);
  await tx.execute(sql`
    update orders set email = '', token = '', phone = '', company = '', vat_number = '', billing_address = null,
      attention = case when status in ('awaiting-payment', 'paid', 'in-production', 'part-shipped') and delivery_kind = 'post'
        then ${NO_ADDRESS} else attention end,
      address = jsonb_build_object(
        'name', 'Deleted customer', 'line1', '', 'city', '', 'postcode', '', 'country', address -> 'country')
    where ${isOrderOf(subject)}`);
}

/** The names of their records, as the admin API's stored answers have them. */
function recordsOf(subject: DataSubject): SQL {
  const personId = personIdOfEmail(subject.email);
  return sql`array(select 'order:' || number from orders where ${isOrderOf(subject)}
    union all select 'ticket:' || id from tickets where person_id = ${personId}
    union all select 'customer:' || id from entities where id = ${personId})`;
}

/**
 * Erases all that the shop holds about someone, apart from their user row. What a member of staff posted is the shop's,
 * so `keepsPosts` leaves it, without their name. Gives the ids of the uploads whose files should now go.
 */
export async function eraseCustomer(
  tx: Database,
  subject: DataSubject,
  { keepsPosts = false } = {},
): Promise<string[]> {
  const { email } = subject;
  const uploadIds = await eraseUploads(tx, subject);
  await eraseAnswersAbout(tx, recordsOf(subject));
  // Deliveries about their tickets are deleted with the tickets.
  await eraseDeliveries(
    tx,
    sql`customer_id = ${personIdOfEmail(email)} or order_id = any(array(select id from orders where ${isOrderOf(subject)}))`,
  );
  await eraseOrders(tx, subject);
  await tx.delete(outbox).where(sql`${outbox.mail} ->> 'to' = ${email}`);
  if (!keepsPosts)
    await tx.delete(timelineEntries).where(eq(timelineEntries.posterId, personIdOfEmail(email)));
  const [person] = await tx
    .delete(entities)
    .where(eq(entities.id, personIdOfEmail(email)))
    .returning();
  if (person) await recordEvents(tx, [{ type: 'customer.deleted', customerId: person.id }]);
  await deleteRegistrations(tx, email);
  await tx.delete(invitations).where(eq(invitations.email, email));
  return uploadIds;
}

export function eraseGuest(email: string): Promise<Result<string[]>> {
  return transact(async (tx) => ok(await eraseCustomer(tx, { email })));
}
