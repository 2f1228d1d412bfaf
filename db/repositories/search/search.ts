import { PAGE_SIZE } from '@/domain/catalogue/listing';
import type { Card, Paged } from '@/domain/content/item';
import { baseOf, languageOf } from '@/domain/languages/language';
import { highlight, searchTerms, snippet, type TextPiece, type Term } from '@/domain/search/search-text';
import { cached } from '../../cached';
import { db, type Database } from '../../client';
import { readLarge } from '../../large-reads';
import { findCards } from '../content/cards';
import { findTranslatedExcerpts } from '../content/translated-index';
import { audienceOf } from '../content/visibility';
import { getPublicShop } from '../settings/settings';
import {
  allowTypos,
  corrected,
  exactly,
  foldTerms,
  loosely,
  type Criterion,
  type FoldedTerm,
} from './criteria';
import { rank, rankFew, type Ranking, type RankQuery } from './rank';

export interface Hit extends Card {
  title: TextPiece[];
  snippet: TextPiece[];
}

async function findApproximately(tx: Database, terms: FoldedTerm[], wanted: RankQuery): Promise<Ranking> {
  await allowTypos(tx);
  const criteria: Criterion[] = [];
  for (const term of terms) criteria.push(await corrected(tx, term));
  const near = await rank(tx, criteria, wanted);
  return near.total > 0 ? near : rank(tx, terms.map(loosely), wanted);
}

/** Finds the content that has every term. If there is none, it tries approximate matches. */
async function find(terms: FoldedTerm[], wanted: RankQuery): Promise<Ranking & { approximate: boolean }> {
  const criteria = terms.map(exactly);
  const exact =
    (await rankFew(db(), criteria, wanted)) ?? (await readLarge((tx) => rank(tx, criteria, wanted)));
  if (exact.total > 0) return { ...exact, approximate: false };
  return { ...(await readLarge((tx) => findApproximately(tx, terms, wanted))), approximate: true };
}

/** `highlight` knows the endings of English words. For any other language, it is given their stems too. */
function termsToMark(terms: FoldedTerm[], tag: string): Term[] {
  const stems = terms.filter(({ isWord }) => isWord && baseOf(tag) !== 'en');
  return [...terms, ...stems.map(({ stem, mayBeJoined }) => ({ text: stem, isWord: !mayBeJoined }))];
}

/** Searches all the content that the viewer may see. Each page of results is cached for each audience. */
export async function search(
  text: string,
  { type, viewer, language, page = 1, size = PAGE_SIZE }: Partial<RankQuery> = {},
): Promise<Paged<Hit> & { approximate: boolean }> {
  const terms = searchTerms(text);
  if (terms.length === 0) return { total: 0, items: [], approximate: false };
  return cached(['search', await audienceOf(viewer), language, terms, type, page, size], async () => {
    const first = languageOf(await getPublicShop()).tag;
    const folded = await foldTerms(db(), terms, first, language);
    const marked = termsToMark(folded, language ?? first);
    const { ids, ...found } = await find(folded, { type, viewer, language, page, size });
    const excerpts = await findTranslatedExcerpts(ids, language);
    const items = (await findCards(ids, viewer, language)).map(({ excerpt, ...card }) => ({
      ...card,
      title: highlight(card.name, marked),
      snippet: snippet(excerpts.get(card.id) ?? excerpt, marked),
    }));
    return { ...found, items };
  });
}
