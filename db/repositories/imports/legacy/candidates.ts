import { eq, sql, type SQL } from 'drizzle-orm';
import type { ProductOption } from '@/domain/customisations/option';
import { STAND_IN_PREFIX } from '@/domain/imports/legacy/match-line';
import { readId } from '@/domain/shared/ids';
import { db, query } from '../../../client';
import { customisationTypes } from '../../../schema/customisations';
import type { QuestionRow } from '../../../schema/legacy';

const MAX_CANDIDATES = 200;

/** A candidate is suggested when its name has at least this trigram similarity to the unmatched text. */
const MIN_SIMILARITY = 0.3;

/** A product, option or value that the unmatched text of a question could be linked to. */
export interface Candidate {
  id: number;
  name: string;
  suggested: boolean;
}

/** Selects the `id` and `name` of each candidate. Questions about a typed answer or a whole cart have none. */
function selectCandidates({ kind, typeId, key }: QuestionRow): SQL | undefined {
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

/** Suggestions come first, sorted by similarity. The rest are sorted by name. */
export async function listCandidates(question: QuestionRow): Promise<Candidate[]> {
  const candidates = selectCandidates(question);
  if (!candidates) return [];
  const text = question.kind === 'product' ? question.subject : question.text;
  return query<Candidate>(
    db(),
    sql`select id, name, score >= ${MIN_SIMILARITY} as suggested from (${candidates}) candidates, similarity(unaccent(name), unaccent(${text})) score
      order by score >= ${MIN_SIMILARITY} desc, case when score >= ${MIN_SIMILARITY} then score end desc, name, id limit ${MAX_CANDIDATES}`,
  );
}

function isNamedBy(typed: string, { kind }: QuestionRow): SQL {
  if (typed.startsWith('#')) return sql`id = ${readId(typed.slice(1))}`;
  if (kind !== 'product') return sql`false`;
  return sql`id in (select c.id from content c join product_versions on version_id = current_version_id where path = ${typed} or sku = ${typed}
    union select product_id from variants where sku = ${typed})`;
}

/**
 * Finds the only candidate that `typed` names, as "#" and its id. A product can also be named by its path or SKU,
 * because a list cannot hold every product.
 */
export async function findCandidate(
  question: QuestionRow,
  typed: string,
): Promise<Pick<Candidate, 'id' | 'name'> | undefined> {
  const candidates = selectCandidates(question);
  if (!candidates) return undefined;
  const found = await query<Pick<Candidate, 'id' | 'name'>>(
    db(),
    sql`select id, name from (${candidates}) candidates where ${isNamedBy(typed, question)} limit 2`,
  );
  return found.length === 1 ? found[0] : undefined;
}

/** The option that a question is about, with only the fields needed to parse a typed answer. */
export async function findQuestionOption({ typeId }: QuestionRow): Promise<ProductOption | undefined> {
  const [type] = await db()
    .select()
    .from(customisationTypes)
    .where(eq(customisationTypes.id, typeId ?? 0));
  if (!type) return undefined;
  const { settings, kind, label } = type;
  return { ...settings, kind, label, values: [] } as unknown as ProductOption;
}
