import { eq, sql, type SQL } from 'drizzle-orm';
import type { Paged } from '@/domain/content/item';
import type { ProductOption } from '@/domain/customisations/option';
import { STAND_IN_PREFIX } from '@/domain/imports/legacy/match-line';
import type { Question } from '@/domain/imports/legacy/questions';
import type { LegacyLine } from '@/domain/imports/legacy/read-cart';
import { readValue } from '@/domain/imports/legacy/read-value';
import { readId } from '@/domain/shared/ids';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { db, list, query, type Database } from '../../../client';
import { legacyOrders, legacyQuestionOrders, legacyQuestions } from '../../../schema/legacy';
import { transact } from '../../../transaction';
import { refreshSavedOrders } from '../../accounts/legacy-saved-orders';
import { logChanges } from '../../catalogue/change-log';
import { lockCatalogue } from '../../products/lock-catalogue';
import { contextOf, getShop } from '../../settings/settings';
import { Converter } from './converter';

const BATCH_SIZE = 500;
const MOST_CANDIDATES = 200;

/** The likeness of trigrams from which something is suggested. */
const ALIKE = 0.3;

type QuestionRow = typeof legacyQuestions.$inferSelect;

export interface Candidate {
  id: number;
  name: string;
  suggested: boolean;
}

export interface OpenQuestion extends Pick<Question, 'kind' | 'subject' | 'text'> {
  id: number;
  orders: number;
  /** The numbers of a few of them. */
  examples: string[];
  /** The products in those that have the option in question. */
  products: string[];
  /** What it could be, the likeliest first. */
  candidates: Candidate[];
}

/** What a question can be linked to, as `id` and `name`. */
function choicesFor({ kind, typeId, key }: Pick<QuestionRow, 'kind' | 'typeId' | 'key'>): SQL | undefined {
  if (kind === 'value')
    return sql`select id, label as name from customisations where type_id = ${typeId}
      and not exists (select from legacy_questions q where q.type_id = ${typeId} and retired_at is not null and lower(text) = lower(label) and (q.key = ${key} or not decided or answer is not null))`;
  if (kind === 'option')
    return sql`select id, label as name from customisation_types where key not like ${`${STAND_IN_PREFIX}%`} and id in (
      select type_id from product_options where product_id in (
        select product_id from legacy_question_orders join order_lines using (order_id) where question_id = (select id from legacy_questions where key = ${key})))`;
  if (kind === 'product')
    return sql`select c.id, name from content c join content_versions v on v.id = current_version_id
      where c.type = 'product' and deleted_at is null and c.id not in (select stand_in_id from legacy_questions where stand_in_id is not null)`;
  return undefined;
}

async function candidatesFor(question: QuestionRow): Promise<Candidate[]> {
  const choices = choicesFor(question);
  const text = question.kind === 'product' ? question.subject : question.text;
  if (!choices) return [];
  return query<Candidate>(
    db(),
    sql`select id, name, likeness >= ${ALIKE} as suggested from (${choices}) choices, similarity(unaccent(name), unaccent(${text})) likeness
      order by likeness >= ${ALIKE} desc, case when likeness >= ${ALIKE} then likeness end desc, name, id limit ${MOST_CANDIDATES}`,
  );
}

export const isOpenQuestion = sql`exists (select from legacy_question_orders where question_id = legacy_questions.id)`;

export function countOpenQuestions(): Promise<number> {
  return db().$count(legacyQuestions, isOpenQuestion);
}

/** Those that most orders wait for first. */
export async function listOpenQuestions(page: number, size: number): Promise<Paged<OpenQuestion>> {
  const orders = sql<number>`(select count(*)::int from legacy_question_orders where question_id = legacy_questions.id)`;
  const few = sql`select order_id from legacy_question_orders where question_id = legacy_questions.id order by order_id limit 3`;
  const examples = sql<string[]>`to_json(array(select number from orders where id in (${few}) order by id))`;
  const products = sql<
    string[]
  >`to_json(array(select distinct name from order_lines join product_options using (product_id)
    where order_id in (${few}) and product_options.type_id = legacy_questions.type_id order by name limit 3))`;
  const rows = await db()
    .select({ question: legacyQuestions, orders, examples, products })
    .from(legacyQuestions)
    .where(isOpenQuestion)
    .orderBy(sql`${orders} desc`, legacyQuestions.id)
    .limit(size)
    .offset((page - 1) * size);
  const items = await Promise.all(
    rows.map(async ({ question, ...counts }) => ({
      ...question,
      ...counts,
      candidates: await candidatesFor(question),
    })),
  );
  return { total: await countOpenQuestions(), items };
}

/** The answer as it is stored, and in words. A product may be named by its path or SKU, since a list cannot hold them all. */
async function readDecision(
  question: QuestionRow,
  typed: string,
): Promise<{ answer: string; name: string } | undefined> {
  const choices = choicesFor(question);
  if (choices) {
    const bySku = sql`id in (select c.id from content c join product_versions on version_id = current_version_id where path = ${typed} or sku = ${typed}
      union select product_id from variants where sku = ${typed})`;
    const test = typed.startsWith('#')
      ? sql`id = ${readId(typed.slice(1))}`
      : question.kind === 'product'
        ? bySku
        : sql`false`;
    const found = await query<Candidate>(
      db(),
      sql`select id, name from (${choices}) choices where ${test} limit 2`,
    );
    return found[0] && found.length === 1 ? { answer: String(found[0].id), name: found[0].name } : undefined;
  }
  const [option] = await query<{ option: ProductOption }>(
    db(),
    sql`select settings || jsonb_build_object('kind', kind, 'label', label, 'values', '[]'::jsonb) as option from customisation_types where id = ${question.typeId ?? 0}`,
  );
  return option && readValue(option.option, typed) !== undefined ? { answer: typed, name: typed } : undefined;
}

function refuseDecision({ kind, subject }: QuestionRow, typed: string): Failure {
  if (kind === 'answer') return fail('invalid', `${subject} cannot take that either.`, 'answer');
  return kind === 'product' && /^[^#]/.test(typed)
    ? fail('invalid', 'No product has that SKU or path, or more than one has.', 'typed')
    : fail('invalid', 'Choose one from the list.', 'answer');
}

/** Writes some of the orders that wait on a question again from their carts. Gives how many. */
async function rewriteBatch(tx: Database, questionId: number, converter: Converter): Promise<number> {
  const waiting = await query<{ orderId: number; total: number; lines: LegacyLine[] | null }>(
    tx,
    sql`select order_id as "orderId", total::float8, lines from legacy_question_orders join legacy_orders using (order_id) join orders on orders.id = order_id
      where question_id = ${questionId} order by order_id limit ${BATCH_SIZE}`,
  );
  const ids = list(
    waiting.map(({ orderId }) => orderId),
    'int',
  );
  await tx.execute(
    sql`delete from order_choices where line_id in (select id from order_lines where order_id = any(${ids}))`,
  );
  await tx.execute(sql`delete from order_lines where order_id = any(${ids})`);
  await tx.execute(sql`delete from legacy_question_orders where order_id = any(${ids})`);
  await converter.writeLines(
    tx,
    waiting.map((cart) => ({ ...cart, lines: ok(cart.lines ?? []) })),
  );
  await refreshSavedOrders(tx, ids);
  return waiting.length;
}

/**
 * Decides a question for every order that has it, and for those of any later run. `typed` is "#" and a candidate's id,
 * a product's path or SKU, or what an answer should read. With nothing, the stand-in is confirmed as retired.
 */
export async function decideQuestion(
  id: number,
  typed: string | undefined,
  userId: number,
): Promise<Result<undefined>> {
  const [question] = await db()
    .select()
    .from(legacyQuestions)
    .where(sql`id = ${id} and ${isOpenQuestion}`);
  if (!question) return fail('not-found', 'That has been decided already.');
  const decision = typed === undefined ? undefined : await readDecision(question, typed);
  if (typed !== undefined && !decision) return refuseDecision(question, typed);

  await db()
    .update(legacyQuestions)
    .set({ decided: true, answer: decision?.answer ?? null })
    .where(eq(legacyQuestions.id, id));
  await logChanges(
    db(),
    [
      {
        summary: decision
          ? `Linked “${question.text}” in old orders to ${decision.name}`
          : `Confirmed “${question.text}” in old orders as retired`,
      },
    ],
    userId,
  );
  if (!decision)
    return ok(void (await db().delete(legacyQuestionOrders).where(eq(legacyQuestionOrders.questionId, id))));

  // In batches, so that a large decision never holds the catalogue for long. Any that are left stay in the queue.
  const converter = new Converter(contextOf(await getShop()));
  for (let done = false; !done;) {
    await transact(async (tx) => {
      await lockCatalogue(tx);
      done = (await rewriteBatch(tx, id, converter)) < BATCH_SIZE;
      return ok(undefined);
    });
  }
  return ok(undefined);
}

export async function findRawCart(orderId: number): Promise<string | undefined> {
  return (await db().select().from(legacyOrders).where(eq(legacyOrders.orderId, orderId)))[0]?.cart;
}
