import { sql } from 'drizzle-orm';
import { index, integer, pgTable, text } from 'drizzle-orm/pg-core';
import { formerUserId } from './accounts';
import { createdAt, id } from './columns';
import { content } from './content';
import { customisationTypes } from './customisations';

/** Who changed what among options, values and variants, which have no versions. */
export const changeLog = pgTable(
  'change_log',
  {
    id: id(),
    source: text().$type<'admin' | 'import'>().notNull(),
    userId: formerUserId(),
    /** A change is to one product, or to a type in the library. */
    productId: integer().references(() => content.id),
    /** The other products that an edit in the library changed in the same way. */
    alikeIds: integer().array(),
    typeId: integer().references(() => customisationTypes.id, { onDelete: 'set null' }),
    summary: text().notNull(),
    createdAt: createdAt(),
  },
  (table) => [
    index().on(table.productId),
    index().on(table.typeId),
    index('change_log_shared')
      .on(table.id)
      .where(sql`${table.alikeIds} is not null`),
  ],
);
