import { findCandidate, findQuestionOption } from '@/db/repositories/imports/legacy/candidates';
import { CartConverter } from '@/db/repositories/imports/legacy/converter';
import { findOpenQuestion, recordDecision } from '@/db/repositories/imports/legacy/questions';
import {
  reconvertWaitingOrders,
  releaseWaitingOrders,
} from '@/db/repositories/imports/legacy/waiting-orders';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { contextOf, getShop } from '@/db/repositories/settings/settings';
import type { QuestionRow } from '@/db/schema/legacy';
import { transact } from '@/db/transaction';
import { readValue } from '@/domain/imports/legacy/read-value';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';

const BATCH_SIZE = 500;

interface Link {
  /** What is stored: a candidate's id, or the corrected text. */
  answer: string;
  /** What the change log calls it. */
  name: string;
}

async function readLink(question: QuestionRow, typed: string): Promise<Link | undefined> {
  if (question.kind === 'answer') {
    const option = await findQuestionOption(question);
    return option && readValue(option, typed) !== undefined ? { answer: typed, name: typed } : undefined;
  }
  const candidate = await findCandidate(question, typed);
  return candidate && { answer: String(candidate.id), name: candidate.name };
}

function refuseLink({ kind, subject }: QuestionRow, typed: string): Failure {
  if (kind === 'answer') return fail('invalid', `${subject} cannot take that either.`, 'answer');
  return kind === 'product' && /^[^#]/.test(typed)
    ? fail('invalid', 'No product has that SKU or path, or more than one has.', 'typed')
    : fail('invalid', 'Choose one from the list.', 'answer');
}

/** Each batch has its own transaction, so the catalogue is never locked for long. If this is interrupted, the remaining orders stay in the queue. */
async function reconvertInBatches(questionId: number): Promise<void> {
  const context = contextOf(await getShop());
  let converted: Result<number>;
  do {
    converted = await transact(async (tx) => {
      await lockCatalogue(tx);
      const converter = new CartConverter(context);
      return ok(await reconvertWaitingOrders(tx, questionId, converter, BATCH_SIZE));
    });
  } while (converted.ok && converted.value === BATCH_SIZE);
}

/**
 * Decides a question for every order that is waiting for it, and for the orders of any later migration.
 * `typed` is "#" and a candidate's id, a product's path or SKU, or the corrected text of an answer.
 * If it is undefined, the stand-in is confirmed as retired.
 */
export async function decideQuestion(
  id: number,
  typed: string | undefined,
  userId: number,
): Promise<Result<undefined>> {
  const question = await findOpenQuestion(id);
  if (!question) return fail('not-found', 'That has been decided already.');
  const link = typed === undefined ? undefined : await readLink(question, typed);
  if (typed !== undefined && !link) return refuseLink(question, typed);

  const summary = link
    ? `Linked “${question.text}” in old orders to ${link.name}`
    : `Confirmed “${question.text}” in old orders as retired`;
  await recordDecision(id, { answer: link?.answer ?? null, summary, userId });

  if (link) await reconvertInBatches(id);
  else await releaseWaitingOrders(id);
  return ok(undefined);
}
