import { sql, type SQL } from 'drizzle-orm';
import { describeValue } from '@/domain/content/changes';
import type { Item } from '@/domain/content/item';
import { plainText } from '@/domain/content/plain-text';
import type { Shop } from '../../schema/settings';
import { textIn } from '../languages/translated';

/** How many characters of a body are indexed. A tsvector has a limit of 1 MB. */
const INDEXED_LENGTH = 60_000;

export interface IndexedText {
  excerpt: string;
  ranked: string[];
}

function valueLabel(language?: string): SQL {
  const own = textIn(sql`ov.label`, { subject: 'wording', key: sql`ov.label`, field: 'text' }, language);
  const library = textIn(sql`cu.label`, { subject: 'value', key: sql`cu.id`, field: 'label' }, language);
  return sql`coalesce(${own}, ${library})`;
}

/** The tags of the content `c`, the SKUs of its variants, and the labels of its options' values. */
export function relatedWords(language?: string): SQL {
  const tagName = textIn(sql`tags.name`, { subject: 'tag', key: sql`tags.slug`, field: 'name' }, language);
  return sql`concat_ws(' ',
    (select string_agg(${tagName}, ' ' order by tags.id) from content_tags join tags on tags.id = tag_id where content_id = c.id),
    (select string_agg(sku, ' ') from variants where product_id = c.id and retired_at is null),
    (select string_agg(distinct ${valueLabel(language)}, ' ')
      from product_options o join product_option_values ov on ov.option_id = o.id join customisations cu on cu.id = ov.customisation_id
      where o.product_id = c.id and o.retired_at is null and ov.retired_at is null))`;
}

export function indexedText({ info, values }: Item, related: string, shop: Shop): IndexedText {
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
    [...ownTexts, values.sku ?? '', related].join('\n'),
  ];
  return {
    excerpt: [body, ...ownTexts].filter(Boolean).join('\n'),
    ranked: ranked.map((text) => text.normalize('NFKC')),
  };
}
