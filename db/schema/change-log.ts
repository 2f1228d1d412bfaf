import { sql } from 'drizzle-orm';
import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { Area } from '@/domain/access/permissions';
import { formerUserId } from './accounts';
import { createdAt, id } from './columns';
import { content } from './content';
import { entities } from './customers';
import { customisationTypes } from './customisations';
import { authorKeyId } from './integrations';
import { orders } from './orders';

/** Who changed what among the things that have no versions. */
export const changeLog = pgTable(
  'change_log',
  {
    id: id(),
    source: text().$type<'admin' | 'import'>().notNull(),
    userId: formerUserId(),
    keyId: authorKeyId(),
    /** Only those who may read this area see the change. */
    area: text().$type<Area>().notNull().default('products'),
    /** What was changed, if it was a product, a type in the library, an order, a customer or a user. */
    productId: integer().references(() => content.id),
    /** The other products that an edit in the library changed in the same way. */
    alikeIds: integer().array(),
    typeId: integer().references(() => customisationTypes.id, { onDelete: 'set null' }),
    orderId: integer().references(() => orders.id, { onDelete: 'cascade' }),
    entityId: integer().references(() => entities.id, { onDelete: 'set null' }),
    subjectUserId: formerUserId(),
    summary: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    index().on(table.productId),
    index().on(table.typeId),
    index('change_log_shared')
      .on(table.id)
      .where(sql`${table.alikeIds} is not null`),
    ...[table.orderId, table.entityId, table.subjectUserId].map((column) =>
      index()
        .on(column)
        .where(sql`${column} is not null`),
    ),
  ],
);
