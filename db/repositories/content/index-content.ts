import { sql } from 'drizzle-orm';
import type { Item } from '@/domain/content/item';
import { languageOf } from '@/domain/languages/language';
import { stemmerOf } from '@/domain/languages/stemming';
import { findMediaIds } from '@/domain/media/media';
import { lookup } from '@/domain/shared/lookup';
import { english } from '@/domain/words/english';
import { json, list, query, type Database } from '../../client';
import type { ContentDefinition } from '../../content-types/definition';
import { content } from '../../schema/content';
import type { Shop } from '../../schema/settings';
import { getShop } from '../settings/settings';
import { foldedParts, REMEMBER_WORDS, wordsOf } from './index-words';
import { indexedText, relatedWords } from './indexed-text';
import { toItem } from './items';
import { readContent } from './read-content';
import { indexTranslations } from './translated-index';

interface RelatedText {
  id: number;
  words: string;
  /** Text that holds the URLs of the pictures that its options use. */
  pictures: string;
}

function toIndexRow(item: Item, related: RelatedText, shop: Shop): object {
  const { id, values, facts } = item;
  return {
    id,
    image: facts.image,
    detail: english(shop).say(facts.detail ?? ''),
    detail_phrase: typeof facts.detail === 'object' ? facts.detail : null,
    sort_at: facts.sortAt,
    closes_at: facts.closesAt,
    ...indexedText(item, related.words, shop),
    media: findMediaIds(JSON.stringify(values) + related.pictures),
  };
}

/**
 * Rewrites the content's rows in `content_index` and `translated_index` where they differ, and adds to `media_uses` and
 * `search_words`. Call it in the transaction that changes the content.
 */
export async function indexContent(
  tx: Database,
  definition: ContentDefinition,
  ids: number[],
): Promise<void> {
  if (ids.length === 0) return;
  const shop = await getShop(tx);
  const related = await query<RelatedText>(
    tx,
    sql`select id,
        ${relatedWords()} as words,
        (select coalesce(string_agg(concat(o.display, ov.layer), ' '), '')
          from product_options o left join product_option_values ov on ov.option_id = o.id where o.product_id = c.id) as pictures
      from content c where id = any(${list(ids, 'int')})`,
  );
  const relatedTo = lookup(related.map((row) => [row.id, row]));
  const contents = await readContent(tx, definition, sql`${content.id} = any(${list(ids, 'int')})`);
  const rows = contents.map((row) => toIndexRow(toItem(row, shop), relatedTo(row.id), shop));
  const stemmer = stemmerOf(languageOf(shop).tag);

  await tx.execute(sql`
    with given as (
      select *, ${foldedParts(sql`ranked`)} as parts
      from jsonb_to_recordset(${json(rows)})
        as r(id int, image jsonb, detail text, detail_phrase jsonb, sort_at timestamptz, closes_at timestamptz, excerpt text, ranked text[], media uuid[])
    ), used as (
      insert into media_uses (media_id, content_id) select media.id, given.id from given join media on media.id = any(given.media)
      on conflict do nothing
    ), fresh as (
      select given.*, folded from given, array_to_string(parts, ' ') folded
      where not exists (
        select from content_index i where i.content_id = given.id and (i.image, i.detail, i.detail_phrase, i.sort_at, i.closes_at, i.excerpt, i.ranked, i.stemmer)
          is not distinct from (given.image, given.detail, given.detail_phrase, given.sort_at, given.closes_at, given.excerpt, parts, ${stemmer}))
      offset 0
    ), written as (
      insert into content_index (content_id, image, detail, detail_phrase, sort_at, closes_at, excerpt, ranked, folded, stemmer, words)
      select id, image, detail, detail_phrase, sort_at, closes_at, excerpt, parts, folded, ${stemmer},
        ${wordsOf(stemmer, sql`array_to_string(ranked, ' ')`, sql`folded`)}
      from fresh
      on conflict (content_id) do update set (image, detail, detail_phrase, sort_at, closes_at, excerpt, ranked, folded, stemmer, words) = (
        excluded.image, excluded.detail, excluded.detail_phrase, excluded.sort_at, excluded.closes_at, excluded.excerpt, excluded.ranked, excluded.folded,
        excluded.stemmer, excluded.words)
      returning words
    ) ${REMEMBER_WORDS}`);
  for (const language of shop.languages.slice(1)) await indexTranslations(tx, shop, contents, language);
}
