import { PAGE_SIZE } from '@/domain/catalogue/listing';
import type { Card, Paged } from '@/domain/content/item';
import { highlight, searchTerms, snippet, type TextPiece, type Term } from '@/domain/search/search-text';
import { cached } from '../../cached';
import type { Database } from '../../client';
import { readLarge } from '../../large-reads';
import { findCards } from '../content/cards';
import { audienceOf } from '../content/visibility';
import { allowTypos, corrected, exactly, foldTerms, loosely, type Criterion } from './criteria';
import { rank, type Ranking, type RankQuery } from './rank';

export interface Hit extends Card {
  title: TextPiece[];
  snippet: TextPiece[];
}

/** Finds the content that has every term. If there is none, it tries approximate matches. */
async function find(
  tx: Database,
  typed: Term[],
  wanted: RankQuery,
): Promise<Ranking & { approximate: boolean }> {
  const terms = await foldTerms(tx, typed);
  const exact = await rank(tx, terms.map(exactly), wanted);
  if (exact.total > 0) return { ...exact, approximate: false };

  await allowTypos(tx);
  const criteria: Criterion[] = [];
  for (const term of terms) criteria.push(await corrected(tx, term));
  const near = await rank(tx, criteria, wanted);
  return { ...(near.total > 0 ? near : await rank(tx, terms.map(loosely), wanted)), approximate: true };
}

/** Searches all the content that the viewer may see. Each page of results is cached for each audience. */
export async function search(
  text: string,
  { type, viewer, page = 1, size = PAGE_SIZE }: Partial<RankQuery> = {},
): Promise<Paged<Hit> & { approximate: boolean }> {
  const terms = searchTerms(text);
  if (terms.length === 0) return { total: 0, items: [], approximate: false };
  return cached(['search', await audienceOf(viewer), terms, type, page, size], async () => {
    const { ids, ...found } = await readLarge((tx) => find(tx, terms, { type, viewer, page, size }));
    const items = (await findCards(ids, viewer)).map(({ excerpt, ...card }) => ({
      ...card,
      title: highlight(card.name, terms),
      snippet: snippet(excerpt, terms),
    }));
    return { ...found, items };
  });
}
