import { jsonb, pgTable } from 'drizzle-orm/pg-core';
import type { Image } from '@/domain/catalogue/scalars';
import { versionKey } from '../schema/content';
import type { ContentDefinition } from './definition';

export const categoryVersions = pgTable('category_versions', {
  versionId: versionKey(),
  image: jsonb().$type<Image>(),
});

export const categoryType: ContentDefinition<typeof categoryVersions> = {
  type: 'category',
  table: categoryVersions,
};
