import { and, eq, isNotNull, ne, sql } from 'drizzle-orm';
import type { Author } from '@/domain/access/actor';
import type { RelationshipKind } from '@/domain/customers/entity';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only, query, type Database } from '../../client';
import { entities, organisations, relationships } from '../../schema/customers';
import { transact, transaction } from '../../transaction';
import { logChange } from '../access/authors';
import { recordEvents } from '../events/record-events';
import { upsertPerson, type Person } from './people';

export async function noteUpdate(tx: Database, id: number, summary: string, author?: Author): Promise<void> {
  await recordEvents(tx, [{ type: 'customer.updated', customerId: id }]);
  await logChange(tx, author, 'customers', summary, { entityId: id });
}

export function addOrganisation(name: string, author?: Author): Promise<number> {
  return db().transaction(async (tx) => {
    const { id } = only(await tx.insert(entities).values({ kind: 'organisation', name }).returning());
    await tx.insert(organisations).values({ entityId: id });
    await recordEvents(tx, [{ type: 'customer.created', customerId: id }]);
    await logChange(tx, author, 'customers', 'Added an organisation', { entityId: id });
    return id;
  });
}

/** Adds a person, or finds the one with that e-mail address. Returns their id. */
export function addPerson(person: Person, author?: Author): Promise<number> {
  return transaction(async (tx) => {
    const entityId = await upsertPerson(person, tx);
    await logChange(tx, author, 'customers', 'Added a person', { entityId });
    return entityId;
  });
}

export function renameEntity(id: number, name: string, author?: Author): Promise<void> {
  return transaction(async (tx) => {
    const [renamed] = await tx
      .update(entities)
      .set({ name })
      .where(and(eq(entities.id, id), ne(entities.name, name)))
      .returning();
    if (renamed) await noteUpdate(tx, id, 'Changed the name', author);
  });
}

export function setOrganisationGroup(id: number, groupId: number, author?: Author): Promise<void> {
  const group = sql`(select id from groups where id = ${groupId})`;
  return transaction(async (tx) => {
    const [changed] = await tx
      .update(organisations)
      .set({ groupId: group })
      .where(and(eq(organisations.entityId, id), sql`${organisations.groupId} is distinct from ${group}`))
      .returning();
    if (changed) await noteUpdate(tx, id, 'Changed the access group', author);
  });
}

/** Deletes an organisation and its timeline. Its members keep their own orders and saved orders. */
export function deleteOrganisation(id: number, author?: Author): Promise<void> {
  return transaction(async (tx) => {
    const [deleted] = await tx
      .delete(entities)
      .where(and(eq(entities.id, id), eq(entities.kind, 'organisation')))
      .returning();
    if (!deleted) return;
    await recordEvents(tx, [{ type: 'customer.deleted', customerId: id }]);
    await logChange(tx, author, 'customers', 'Deleted an organisation');
  });
}

/** Whether a link to this organisation would put someone in an access group. A link from another organisation never does. */
export async function wouldGrantGroup(organisationId: number, fromId = 0): Promise<boolean> {
  if (await db().$count(organisations, eq(organisations.entityId, fromId))) return false;
  const hasGroup = and(eq(organisations.entityId, organisationId), isNotNull(organisations.groupId));
  return (await db().$count(organisations, hasGroup)) > 0;
}

export async function relate(
  fromId: number,
  kind: RelationshipKind,
  toId: number,
  database: Database = db(),
  author?: Author,
): Promise<Result<undefined>> {
  const related = await query(
    database,
    sql`insert into relationships (from_id, to_id, kind)
      select id, entity_id, ${kind} from entities, organisations
      where id = ${fromId} and entity_id = ${toId} and id <> entity_id and (kind = 'person' or ${kind} = 'buys-for')
      on conflict (from_id, to_id) do update set kind = excluded.kind returning 1`,
  );
  if (related.length === 0) return fail('invalid', 'Those two cannot be related in that way.');
  await noteUpdate(database, toId, 'Added a member', author);
  return ok(undefined);
}

/** The person needs no account yet. Their membership takes effect when they verify their e-mail address. */
export function addMember(
  organisationId: number,
  member: Person & { kind: RelationshipKind },
  author?: Author,
): Promise<Result<undefined>> {
  return transact(async (tx) =>
    relate(await upsertPerson(member, tx), member.kind, organisationId, tx, author),
  );
}

/** Removes a member, and stops sharing their saved orders with the organisation. */
export function unrelate(fromId: number, toId: number, author?: Author): Promise<void> {
  return db().transaction(async (tx) => {
    const [removed] = await tx
      .delete(relationships)
      .where(and(eq(relationships.fromId, fromId), eq(relationships.toId, toId)))
      .returning();
    if (removed) await noteUpdate(tx, toId, 'Removed a member', author);
    await tx.execute(sql`update baskets set organisation_id = null
      where organisation_id = ${toId} and user_id in (select users.id from people join users using (email) where entity_id = ${fromId})`);
  });
}
