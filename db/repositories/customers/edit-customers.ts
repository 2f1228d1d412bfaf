import { and, eq, isNotNull, sql } from 'drizzle-orm';
import type { RelationshipKind } from '@/domain/customers/entity';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, only, query, type Database } from '../../client';
import { entities, organisations, relationships } from '../../schema/customers';
import { transact } from '../../transaction';
import { upsertPerson, type Person } from './people';

export function addOrganisation(name: string): Promise<number> {
  return db().transaction(async (tx) => {
    const { id } = only(await tx.insert(entities).values({ kind: 'organisation', name }).returning());
    await tx.insert(organisations).values({ entityId: id });
    return id;
  });
}

export async function renameEntity(id: number, name: string): Promise<void> {
  await db().update(entities).set({ name }).where(eq(entities.id, id));
}

export async function setOrganisationGroup(id: number, groupId: number): Promise<void> {
  await db()
    .update(organisations)
    .set({ groupId: sql`(select id from groups where id = ${groupId})` })
    .where(eq(organisations.entityId, id));
}

/** Deletes an organisation and its timeline. Its members keep their own orders and saved orders. */
export async function deleteOrganisation(id: number): Promise<void> {
  await db()
    .delete(entities)
    .where(and(eq(entities.id, id), eq(entities.kind, 'organisation')));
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
): Promise<Result<undefined>> {
  const related = await query(
    database,
    sql`insert into relationships (from_id, to_id, kind)
      select id, entity_id, ${kind} from entities, organisations
      where id = ${fromId} and entity_id = ${toId} and id <> entity_id and (kind = 'person' or ${kind} = 'buys-for')
      on conflict (from_id, to_id) do update set kind = excluded.kind returning 1`,
  );
  return related.length > 0 ? ok(undefined) : fail('invalid', 'Those two cannot be related in that way.');
}

/** The person needs no account yet. Their membership takes effect when they verify their e-mail address. */
export function addMember(
  organisationId: number,
  member: Person & { kind: RelationshipKind },
): Promise<Result<undefined>> {
  return transact(async (tx) => relate(await upsertPerson(member, tx), member.kind, organisationId, tx));
}

/** Removes a member, and stops sharing their saved orders with the organisation. */
export function unrelate(fromId: number, toId: number): Promise<void> {
  return db().transaction(async (tx) => {
    await tx.delete(relationships).where(and(eq(relationships.fromId, fromId), eq(relationships.toId, toId)));
    await tx.execute(sql`update baskets set organisation_id = null
      where organisation_id = ${toId} and user_id in (select users.id from people join users using (email) where entity_id = ${fromId})`);
  });
}
