import { boolean, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Product } from '@/domain/catalogue/product';
import type { Image } from '@/domain/catalogue/scalars';
import { money } from '../schema/columns';
import { versionKey } from '../schema/content';
import type { ContentDefinition } from './definition';

export const productVersions = pgTable('product_versions', {
  versionId: versionKey(),
  price: money().notNull(),
  sku: text(),
  weightGrams: integer(),
  featured: boolean().notNull(),
  images: jsonb().$type<Image[]>().notNull(),
  picture: jsonb().$type<NonNullable<Product['picture']>>(),
});

export const productType: ContentDefinition<typeof productVersions> = {
  type: 'product',
  table: productVersions,
};
