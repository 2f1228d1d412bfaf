import { sql } from 'drizzle-orm';
import { describeValue } from '@/domain/content/changes';
import type { Item } from '@/domain/content/item';
import { plainText } from '@/domain/content/plain-text';
import { findMediaIds } from '@/domain/media/media';
import { lookup } from '@/domain/shared/lookup';
import { json, list, query, type Database } from '../../client';
import type { ContentDefinition } from '../../content-types/definition';
import { content } from '../../schema/content';
import type { Shop } from '../../schema/settings';
import { getShop } from '../settings/settings';
import { toItem } from './items';
import { readContent } from './read-content';

/** How many characters of a body are indexed. A tsvector has a limit of 1 MB. */
const INDEXED_LENGTH = 60_000;

/** The words worth offering in place of a mistyped one. Numbers and SKUs are not. */
const SPELT_WORD = '^[^0-9]{2,40}$';

interface RelatedText {
  id: number;
  /** The content's tags, the SKUs of its variants, and the labels of its options' values. */
  words: string;
  /** Text that holds the URLs of the pictures that its options use. */
  pictures: string;
}

function toIndexRow({ id, info, values, facts }: Item, related: RelatedText, shop: Shop): object {
  const ownTexts = info.fields
    .filter(({ kind }) => ['text', 'longText', 'richText', 'select'].includes(kind))
    .map((field) => describeValue(field, values[field.name], shop));
  const body = [values.summary, plainText(values.body)]
    .filter(Boolean)
    .join('\n')
    .slice(0, INDEXED_LENGTH)
    .replace(/\p{Cs}$/u, '');
  const ranked = [
    values.name,
    values.title,
    values.heading,
    body,
    [...ownTexts, values.sku ?? '', related.words].join('\n'),
  ];
  return {
    id,
    image: facts.image,
    detail: facts.detail ?? '',
    sort_at: facts.sortAt,
    closes_at: facts.closesAt,
    excerpt: [body, ...ownTexts].filter(Boolean).join('\n'),
    ranked: ranked.map((text) => text.normalize('NFKC')),
    media: findMediaIds(JSON.stringify(values) + related.pictures),
  };
}

/**
 * Rewrites the content's rows in `content_index` where they differ, and adds to `media_uses` and `search_words`. Call it in
 * the transaction that changes the content.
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
        concat_ws(' ', (select string_agg(name, ' ') from content_tags join tags on tags.id = tag_id where content_id = c.id),
          (select string_agg(sku, ' ') from variants where product_id = c.id and retired_at is null),
          (select string_agg(distinct coalesce(ov.label, cu.label), ' ')
            from product_options o join product_option_values ov on ov.option_id = o.id join customisations cu on cu.id = ov.customisation_id
            where o.product_id = c.id and o.retired_at is null and ov.retired_at is null)) as words,
        (select coalesce(string_agg(concat(o.display, ov.layer), ' '), '')
          from product_options o left join product_option_values ov on ov.option_id = o.id where o.product_id = c.id) as pictures
      from content c where id = any(${list(ids, 'int')})`,
  );
  const relatedTo = lookup(related.map((row) => [row.id, row]));
  const rows = (await readContent(tx, definition, sql`${content.id} = any(${list(ids, 'int')})`)).map((row) =>
    toIndexRow(toItem(row, shop), relatedTo(row.id), shop),
  );

  await tx.execute(sql`
    with given as (
      select *, array(select lower(unaccent(part)) from unnest(ranked) with ordinality as p(part, place) order by place) as parts
      from jsonb_to_recordset(${json(rows)})
        as r(id int, image jsonb, detail text, sort_at timestamptz, closes_at timestamptz, excerpt text, ranked text[], media uuid[])
    ), used as (
      insert into media_uses (media_id, content_id) select media.id, given.id from given join media on media.id = any(given.media)
      on conflict do nothing
    ), fresh as (
      select given.*, folded from given, array_to_string(parts, ' ') folded
      where not exists (
        select from content_index i where i.content_id = given.id and (i.image, i.detail, i.sort_at, i.closes_at, i.excerpt, i.ranked)
          is not distinct from (given.image, given.detail, given.sort_at, given.closes_at, given.excerpt, parts))
      offset 0
    ), written as (
      insert into content_index (content_id, image, detail, sort_at, closes_at, excerpt, ranked, folded, words)
      select id, image, detail, sort_at, closes_at, excerpt, parts, folded, strip(to_tsvector('simple', spaced) || to_tsvector('english', spaced))
      from fresh, regexp_replace(folded, '[[:punct:]]+', ' ', 'g') spaced
      on conflict (content_id) do update set (image, detail, sort_at, closes_at, excerpt, ranked, folded, words) = (
        excluded.image, excluded.detail, excluded.sort_at, excluded.closes_at, excluded.excerpt, excluded.ranked, excluded.folded, excluded.words)
      returning words
    )
    insert into search_words
    select word from (select distinct unnest(tsvector_to_array(words)) as word from written) found
    where word ~ ${SPELT_WORD} order by word on conflict do nothing`);
}
