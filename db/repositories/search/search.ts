import { sql } from 'drizzle-orm';
import { PAGE_SIZE } from '@/domain/catalogue/listing';
import type { Card, Paged } from '@/domain/content/item';
import { highlight, searchTerms, snippet, type TextPiece, type Term } from '@/domain/search/search-text';
import { cached } from '../../cached';
import { only, query, type Database } from '../../client';
import { isAmong, readLarge } from '../../large-reads';
import { findCards } from '../content/cards';
import { audienceOf, hiddenIds } from '../content/visibility';
import { allowTypos, corrected, exactly, loosely, type Criterion } from './criteria';

export interface Hit extends Card {
  title: TextPiece[];
  snippet: TextPiece[];
}

interface SearchQuery {
  type?: string;
  viewer?: number;
  page?: number;
  size?: number;
}

interface Ranking {
  total: number;
  ids: number[];
}

/** Counts the content that meets every criterion, and finds one page of it, best first. */
async function rank(
  tx: Database,
  criteria: Criterion[],
  { type, viewer, page = 1, size = PAGE_SIZE }: SearchQuery,
): Promise<Ranking> {
  const conditions = [
    ...criteria.map(({ condition }) => condition),
    sql`not ${isAmong(sql`i.content_id`, hiddenIds(viewer))}`,
    ...(type ? [sql`i.content_id in (select id from content where type = ${type})`] : []),
  ];
  const scores = criteria.map(({ score }) => score);
  const statement = sql`
    with hits as (
      select i.content_id as id, ${sql.join(scores, sql` + `)} as score, length(i.ranked[1]) as length
      from content_index i where ${sql.join(conditions, sql` and `)})
    select (select count(*)::int from hits) as total,
      to_json(array(select id from hits order by score desc, length, id limit ${size} offset ${(page - 1) * size})) as ids`;
  return only(await query<Ranking>(tx, statement));
}

/** Finds the content that has every term. If there is none, it tries approximate matches. */
async function find(
  tx: Database,
  terms: Term[],
  options: SearchQuery,
): Promise<Ranking & { approximate: boolean }> {
  const exact = await rank(tx, terms.map(exactly), options);
  if (exact.total > 0) return { ...exact, approximate: false };
  await allowTypos(tx);
  const criteria: Criterion[] = [];
  for (const term of terms) criteria.push(await corrected(tx, term));
  const near = await rank(tx, criteria, options);
  return { ...(near.total > 0 ? near : await rank(tx, terms.map(loosely), options)), approximate: true };
}

/** Searches all the content that the viewer may see. Each page of results is cached for each audience. */
export async function search(
  text: string,
  options: SearchQuery = {},
): Promise<Paged<Hit> & { approximate: boolean }> {
  const terms = searchTerms(text);
  if (terms.length === 0) return { total: 0, items: [], approximate: false };
  const { type, viewer, page = 1, size = PAGE_SIZE } = options;
  return cached(['search', await audienceOf(viewer), terms, type, page, size], async () => {
    const { ids, ...found } = await readLarge((tx) => find(tx, terms, options));
    const items = (await findCards(ids, viewer)).map(({ excerpt, ...card }) => ({
      ...card,
      title: highlight(card.name, terms),
      snippet: snippet(excerpt, terms),
    }));
    return { ...found, items };
  });
}
