import { eq, sql } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { ok, type Result } from '@/domain/result';
import { query, transact } from '../../client';
import { registrations, users } from '../../schema/users';
import { personIdOf } from '../customers/membership';
import { uploadIdsOfUser } from '../uploads/uploads';
import { refuseLastAdministrator } from './manage-users';

const NO_ADDRESS = 'Its customer has deleted their account, so it has no address to go to.';

/**
 * Deletes a user and all that is theirs, but keeps their orders without name, address or link.
 * Gives the ids of the uploads whose files should now go: those that nobody else has on a line.
 */
export function deleteAccount(user: User): Promise<Result<string[]>> {
  return transact(async (tx) => {
    const refusal = await refuseLastAdministrator(tx, user.id);
    if (refusal) return refusal;

    const erased = await query<{ id: string }>(
      tx,
      sql`update uploads set name = 'Deleted' where id in ${uploadIdsOfUser(user.id)}
        and not exists (
          select from basket_choices ch join basket_lines line on line.id = ch.line_id join baskets b on b.id = line.basket_id
          where ch.upload_id = uploads.id and b.user_id is distinct from ${user.id})
        and not exists (
          select from order_choices ch join order_lines line on line.id = ch.line_id join orders o on o.id = line.order_id
          where ch.upload_id = uploads.id and o.user_id is distinct from ${user.id})
        returning id`,
    );
    // The country stays, for the shop's tax records.
    await tx.execute(sql`
      update orders set email = '', token = '', phone = '',
        attention = case when status in ('awaiting-payment', 'paid', 'in-production', 'part-shipped') and delivery_kind = 'post'
          then ${NO_ADDRESS} else attention end,
        address = jsonb_build_object(
        'name', 'Deleted customer', 'line1', '', 'city', '', 'postcode', '', 'country', address -> 'country')
      where user_id = ${user.id}`);
    await tx.execute(sql`delete from outbox where mail ->> 'to' = ${user.email}`);
    // What staff wrote is the shop's, and stays without their name.
    if (user.role === 'customer')
      await tx.execute(sql`delete from timeline_entries where poster_id = ${personIdOf(user.id)}`);
    await tx.execute(sql`delete from entities where id = ${personIdOf(user.id)}`);
    await tx.delete(registrations).where(eq(registrations.email, user.email));
    await tx.delete(users).where(eq(users.id, user.id));
    return ok(erased.map(({ id }) => id));
  });
}
