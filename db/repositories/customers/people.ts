import { and, eq, ne, sql } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { lookup } from '@/domain/shared/lookup';
import { compiledOnce } from '../../built-once';
import { db, json, only, query, type Database } from '../../client';
import { users } from '../../schema/accounts';
import { entities, people } from '../../schema/customers';
import { insertNewCustomerEvents, recordEvents } from '../events/record-events';

export interface Person {
  name: string;
  email: string;
}

/** Adds those who are new, and returns everyone but those whom another transaction added while this statement ran. */
function insertOrFind(database: Database, wanted: Person[]): Promise<{ email: string; id: number }[]> {
  return query(
    database,
    sql`with wanted as (select * from jsonb_to_recordset(${json(wanted)}) as wanted(email text, name text)),
      known as (select email, entity_id as id from people join wanted using (email)),
      added as (
        insert into people (entity_id, email)
        select nextval('entities_id_seq'), email from wanted where email not in (select email from known)
        on conflict (email) do nothing returning email, entity_id as id),
      named as (
        insert into entities (id, kind, name) overriding system value
        select id, 'person', name from added join wanted using (email)),
      recorded as (${insertNewCustomerEvents(sql`added`)})
      select * from known union all select * from added`,
  );
}

/** One e-mail address is one person, who keeps the first name that came with it. Returns a way to look up their ids. */
export async function upsertPeople(database: Database, given: Person[]): Promise<(email: string) => number> {
  const names = new Map<string, string>();
  for (const { email, name } of given) if (!names.has(email)) names.set(email, name || email);
  const wanted = [...names].map(([email, name]) => ({ email, name }));

  let found = await insertOrFind(database, wanted);
  // A second statement sees the people whom a rival transaction has just committed.
  if (found.length < wanted.length) found = await insertOrFind(database, wanted);
  return lookup(found.map(({ email, id }) => [email, id]));
}

const givenEmail = sql.placeholder('email');

/** PostgreSQL expects a hundred rows from a JSON list, and for that many it would rather read all of a small shop's people. */
const insertOrFindOne = compiledOnce<{ id: number }>(sql`
  with known as (select entity_id as id from people where email = ${givenEmail}),
    added as (
      insert into people (entity_id, email)
      select nextval('entities_id_seq'), ${givenEmail} where not exists (select from known)
      on conflict (email) do nothing returning entity_id as id),
    named as (
      insert into entities (id, kind, name) overriding system value
      select id, 'person', ${sql.placeholder('name')} from added),
    recorded as (${insertNewCustomerEvents(sql`added`)})
  select id from known union all select id from added`);

export async function upsertPerson({ email, name }: Person, database: Database = db()): Promise<number> {
  const person = { email, name: name || email };
  const [found] = await insertOrFindOne(database, person);
  // A second statement sees a person whom a rival transaction has just committed.
  return (found ?? only(await insertOrFindOne(database, person))).id;
}

/** The name that a user gave for their account replaces any that came with an order or a mail. */
export async function upsertPersonOfUser(tx: Database, user: User): Promise<void> {
  const id = await upsertPerson(user, tx);
  const [renamed] = await tx
    .update(entities)
    .set({ name: user.name })
    .where(and(eq(entities.id, id), ne(entities.name, user.name)))
    .returning({ id: entities.id });
  if (renamed) await recordEvents(tx, [{ type: 'customer.updated', customerId: id }]);
}

/** An order belongs to its user. A guest's order belongs to the person with that e-mail address. */
export async function upsertBuyer(
  tx: Database,
  { userId, ...guest }: Person & { userId?: number | null },
): Promise<number> {
  if (!userId) return upsertPerson(guest, tx);
  const { id, ...user } = only(
    await tx
      .select({ id: people.entityId, email: users.email, name: users.name })
      .from(users)
      .leftJoin(people, eq(people.email, users.email))
      .where(eq(users.id, userId)),
  );
  return id ?? upsertPerson(user, tx);
}
