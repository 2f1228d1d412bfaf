import { pgTable } from 'drizzle-orm/pg-core';
import { versionKey } from '../schema/content';
import { imageField, picture, type ContentDefinition } from './definition';

export const categoryVersions = pgTable('category_versions', { versionId: versionKey(), image: picture() });

export const categoryType: ContentDefinition<typeof categoryVersions> = {
  info: {
    type: 'category',
    name: 'Category',
    plural: 'Categories',
    prefix: '/categories',
    hierarchical: true,
    fixedType: true,
    fields: [imageField],
  },
  table: categoryVersions,
  facts: ({ image }) => ({ image }),
};
