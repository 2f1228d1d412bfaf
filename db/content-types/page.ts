import { pgTable } from 'drizzle-orm/pg-core';
import { versionKey } from '../schema/content';
import { imageField, picture, type ContentDefinition } from './definition';

export const pageVersions = pgTable('page_versions', { versionId: versionKey(), image: picture() });

export const pageType: ContentDefinition<typeof pageVersions> = {
  info: { type: 'page', name: 'Page', plural: 'Pages', prefix: '', hierarchical: true, fields: [imageField] },
  table: pageVersions,
  facts: ({ image }) => ({ image }),
};
