import { jsonb, pgTable } from 'drizzle-orm/pg-core';
import type { Image } from '@/domain/catalogue/scalars';
import { versionKey } from '../schema/content';
import type { ContentDefinition } from './definition';

export const pageVersions = pgTable('page_versions', {
  versionId: versionKey(),
  image: jsonb().$type<Image>(),
});

export const pageType: ContentDefinition<typeof pageVersions> = { type: 'page', table: pageVersions };
