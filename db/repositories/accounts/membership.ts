import { and, eq, inArray, sql, type SQL } from 'drizzle-orm';
import type { Entity } from '@/domain/customers/entity';
import { db } from '../../client';
import { entities, relationships } from '../../schema/customers';

/** The id of the person that a user is. */
export function personIdOf(userId: number | SQL): SQL {
  return sql`(select person.entity_id from users account join people person using (email) where account.id = ${userId})`;
}

/** The one rule for which organisations a user is a member of. It is read afresh on each request. */
export function organisationIdsOf(userId: number | SQL): SQL {
  return sql`(select to_id from relationships where from_id = ${personIdOf(userId)})`;
}

/** The access groups that a user is in, personally or through an organisation. */
export function groupIdsOf(userId: number | SQL): SQL {
  return sql`(select group_id from group_members where user_id = ${userId}
    union all select group_id from organisations where entity_id in ${organisationIdsOf(userId)})`;
}

/** Whether a row of `baskets` is shared with an organisation that both its owner and this user are in. */
export function isSharedWith(userId: number): SQL {
  return sql`(baskets.organisation_id in ${organisationIdsOf(userId)}
    and baskets.organisation_id in ${organisationIdsOf(sql`baskets.user_id`)})`;
}

export function listOrganisationsOf(userId: number): Promise<Entity[]> {
  return db()
    .select({ id: entities.id, kind: entities.kind, name: entities.name })
    .from(entities)
    .where(inArray(entities.id, organisationIdsOf(userId)))
    .orderBy(sql`lower(${entities.name})`);
}

/** The names of an organisation's members, for one of them. */
export async function listColleagues(userId: number, organisationId: number): Promise<string[]> {
  const rows = await db()
    .select({ name: entities.name })
    .from(relationships)
    .innerJoin(entities, eq(entities.id, relationships.fromId))
    .where(
      and(
        eq(relationships.toId, organisationId),
        inArray(relationships.toId, organisationIdsOf(userId)),
        eq(entities.kind, 'person'),
      ),
    )
    .orderBy(sql`lower(${entities.name})`);
  return rows.map(({ name }) => name);
}
