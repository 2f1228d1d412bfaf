import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, primaryKey, text, unique } from 'drizzle-orm/pg-core';
import type { Question } from '@/domain/imports/legacy/questions';
import type { LegacyLine } from '@/domain/imports/legacy/read-cart';
import { baskets } from './basket';
import { id } from './columns';
import { customisations, customisationTypes } from './customisations';
import { orderId } from './orders';

/** An order that came from an earlier shop, with its cart exactly as that shop had it. */
export const legacyOrders = pgTable(
  'legacy_orders',
  {
    orderId: orderId().primaryKey(),
    legacyId: text().notNull().unique(),
    cart: text().notNull(),
    /**
     * The parsed cart, which is converted again after a decision in the review queue. Null if it could not be
     * parsed.
     */
    lines: jsonb().$type<LegacyLine[]>(),
    paymentType: text().notNull(),
    /** True while the order has yet to be copied into a saved order for its customer. */
    toSave: boolean().notNull(),
    savedOrderId: integer().references(() => baskets.id, { onDelete: 'set null' }),
  },
  (table) => [
    index()
      .on(table.savedOrderId)
      .where(sql`${table.savedOrderId} is not null`),
  ],
);

/** A text from old orders that matched nothing, and the decision of staff about it. Many orders can share one row. */
export const legacyQuestions = pgTable('legacy_questions', {
  id: id(),
  key: text().notNull().unique(),
  kind: text().$type<Question['kind']>().notNull(),
  subject: text().notNull(),
  text: text().notNull(),
  typeId: integer(),
  standInId: integer(),
  decided: boolean().notNull().default(false),
  answer: text(),
});

export type QuestionRow = typeof legacyQuestions.$inferSelect;

/** The orders that wait for a question to be decided. */
export const legacyQuestionOrders = pgTable(
  'legacy_question_orders',
  {
    questionId: integer()
      .notNull()
      .references(() => legacyQuestions.id),
    orderId: orderId(),
  },
  (table) => [primaryKey({ columns: [table.questionId, table.orderId] }), index().on(table.orderId)],
);

/** The earlier labels of a customisation type or value. Triggers add a row whenever a label changes. */
export const formerLabels = pgTable(
  'former_labels',
  {
    typeId: integer().references(() => customisationTypes.id, { onDelete: 'cascade' }),
    customisationId: integer().references(() => customisations.id, { onDelete: 'cascade' }),
    label: text().notNull(),
  },
  (table) => [
    unique().on(table.typeId, table.customisationId, table.label).nullsNotDistinct(),
    index().on(table.customisationId),
  ],
);
