import { and, desc, eq, sql } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import type { Question } from '@/domain/imports/legacy/questions';
import { db } from '../../../client';
import { legacyQuestions, type QuestionRow } from '../../../schema/legacy';
import { logChange } from '../../access/authors';
import { listCandidates, type Candidate } from './candidates';

export interface OpenQuestion extends Pick<Question, 'kind' | 'subject' | 'text'> {
  id: number;
  /** How many orders are waiting for the decision. */
  orders: number;
  /** The numbers of a few of those orders. */
  examples: string[];
  /** The products in the example orders that have the option in question. */
  products: string[];
  candidates: Candidate[];
}

/** A question is open while any order is waiting for it. */
export const isOpenQuestion = sql`exists (select from legacy_question_orders where question_id = legacy_questions.id)`;

export function countOpenQuestions(): Promise<number> {
  return db().$count(legacyQuestions, isOpenQuestion);
}

export async function findOpenQuestion(id: number): Promise<QuestionRow | undefined> {
  const [question] = await db()
    .select()
    .from(legacyQuestions)
    .where(and(eq(legacyQuestions.id, id), isOpenQuestion));
  return question;
}

/** Sorted by how many orders each question blocks. */
export async function listOpenQuestions(page: number, size: number): Promise<Paged<OpenQuestion>> {
  const orders = sql<number>`(select count(*)::int from legacy_question_orders where question_id = legacy_questions.id)`;
  const exampleIds = sql`select order_id from legacy_question_orders where question_id = legacy_questions.id order by order_id limit 3`;
  const examples = sql<
    string[]
  >`to_json(array(select number from orders where id in (${exampleIds}) order by id))`;
  const productNames = sql`select distinct name from order_lines join product_options using (product_id)
    where order_id in (${exampleIds}) and product_options.type_id = legacy_questions.type_id order by name limit 3`;
  const products = sql<string[]>`to_json(array(${productNames}))`;
  const rows = await db()
    .select({ question: legacyQuestions, orders, examples, products })
    .from(legacyQuestions)
    .where(isOpenQuestion)
    .orderBy(desc(orders), legacyQuestions.id)
    .limit(size)
    .offset((page - 1) * size);
  const items = await Promise.all(
    rows.map(async ({ question, ...summary }) => ({
      ...question,
      ...summary,
      candidates: await listCandidates(question),
    })),
  );
  return { total: await countOpenQuestions(), items };
}

/** Stores a decision and adds its `summary` to the change log. A null answer confirms the stand-in. */
export async function recordDecision(
  id: number,
  { answer, summary, userId }: { answer: string | null; summary: string; userId: number },
): Promise<void> {
  await db().update(legacyQuestions).set({ decided: true, answer }).where(eq(legacyQuestions.id, id));
  await logChange(db(), userId, 'orders', summary);
}
