import { pgTable } from 'drizzle-orm/pg-core';
import type { TypeInfo } from '@/domain/content/fields';
import { versionKey } from '../schema/content';
import { imageField, picture, words, type ContentDefinition } from './definition';

const columns = () => ({ versionId: versionKey(), image: picture(), author: words() });

export const postVersions = pgTable('post_versions', columns());
export const newsVersions = pgTable('news_versions', columns());

type Table = typeof postVersions | typeof newsVersions;

function defineArticle(
  table: Table,
  schemaType: string,
  info: Pick<TypeInfo, 'type' | 'name' | 'plural' | 'prefix'>,
): ContentDefinition<Table> {
  return {
    info: {
      ...info,
      layout: 'cards',
      feed: true,
      fields: [imageField, { name: 'author', label: 'Author', kind: 'text' }],
    },
    table,
    initial: ({ author }) => ({ author, commentable: true }),
    facts: ({ image, author }) => ({ image, detail: author }),
    jsonLd: ({ values, publishedAt, updatedAt }, { shop }) => ({
      '@type': schemaType,
      headline: values.heading || values.name,
      datePublished: publishedAt,
      dateModified: updatedAt,
      author: values.author
        ? { '@type': 'Person', name: values.author }
        : { '@type': 'Organization', name: shop.name },
    }),
  };
}

export const postType = defineArticle(postVersions, 'BlogPosting', {
  type: 'post',
  name: 'Blog post',
  plural: 'Blog',
  prefix: '/blog',
});
export const newsType = defineArticle(newsVersions, 'NewsArticle', {
  type: 'news',
  name: 'News article',
  plural: 'News',
  prefix: '/news',
});
