import { sql } from 'drizzle-orm';
import { check, index, integer, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import type { BanKind } from '@/domain/customers/bans';
import type { EntityKind, RelationshipKind } from '@/domain/customers/entity';
import { formerUserId } from './accounts';
import { createdAt, id, instant } from './columns';
import { groups } from './content-features';
import { authorKeyId } from './integrations';

export const entities = pgTable(
  'entities',
  { id: id(), kind: text().$type<EntityKind>().notNull(), name: text().notNull(), createdAt: createdAt() },
  (table) => [
    index().on(table.kind, table.id),
    index('entities_search').using('gin', sql`fold_text(${table.name}) gin_trgm_ops`),
  ],
);

export const entityId = () =>
  integer()
    .notNull()
    .references(() => entities.id, { onDelete: 'cascade' });

/** Everyone who has an account, has ordered or has written. A user is the person with the same e-mail address. */
export const people = pgTable(
  'people',
  { entityId: entityId().primaryKey(), email: text().notNull().unique() },
  (table) => [index('people_search').using('gin', sql`fold_text(${table.email}) gin_trgm_ops`)],
);

export const organisations = pgTable('organisations', {
  entityId: entityId().primaryKey(),
  /** The access group that all its members are in. */
  groupId: integer().references(() => groups.id, { onDelete: 'set null' }),
  vatNumber: text().notNull().default(''),
  /** Set while staff vouch for the number, which lets members buy under the reverse charge. */
  vatApprovedAt: instant(),
  vatApproverId: formerUserId(),
  vatApproverKeyId: authorKeyId(),
});

export const relationships = pgTable(
  'relationships',
  {
    fromId: entityId(),
    toId: integer()
      .notNull()
      .references(() => organisations.entityId, { onDelete: 'cascade' }),
    kind: text().$type<RelationshipKind>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.fromId, table.toId] }),
    index().on(table.toId),
    check('relationships_join_two', sql`${table.fromId} <> ${table.toId}`),
  ],
);

export const bans = pgTable(
  'bans',
  {
    id: id(),
    kind: text().$type<BanKind>().notNull(),
    value: text().notNull(),
    reason: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [unique().on(table.kind, table.value)],
);
