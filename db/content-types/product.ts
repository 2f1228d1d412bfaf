import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { localImages, type Product } from '@/domain/products/product';
import type { Image } from '@/domain/shared/field-schemas';
import { money } from '../schema/columns';
import { versionKey } from '../schema/content';
import type { ContentDefinition } from './definition';

export const productVersions = pgTable(
  'product_versions',
  {
    versionId: versionKey(),
    price: money().notNull(),
    sku: text(),
    weightGrams: integer(),
    /** The weight as staff typed it, such as "8 oz". It counts only while it still comes to `weightGrams`. */
    typedWeight: text(),
    featured: boolean().notNull(),
    images: jsonb().$type<Image[]>().notNull(),
    picture: jsonb().$type<NonNullable<Product['picture']>>(),
  },
  (table) => [
    index()
      .on(table.sku)
      .where(sql`${table.sku} is not null`),
    index('product_versions_featured')
      .on(table.versionId)
      .where(sql`${table.featured}`),
  ],
);

export const productType: ContentDefinition<typeof productVersions> = {
  info: {
    type: 'product',
    name: 'Product',
    plural: 'Products',
    prefix: '/products',
    purchasable: true,
    fixedType: true,
    fields: [
      { name: 'images', label: 'Pictures', kind: 'images' },
      { name: 'weightGrams', label: 'Weight in grams', kind: 'weight' },
      { name: 'typedWeight', label: 'Weight as typed', kind: 'typedWeight' },
      { name: 'featured', label: 'Feature on the home page', kind: 'boolean' },
      { name: 'price', label: 'Base price', kind: 'money', elsewhere: true },
      { name: 'sku', label: 'SKU', kind: 'data', elsewhere: true },
      { name: 'picture', label: 'Live picture', kind: 'data', elsewhere: true },
    ],
  },
  table: productVersions,
  initial: () => ({ price: 0 }),
  facts: ({ images, picture }) => ({
    image: localImages(images)[0] ?? (picture && { src: picture.base, alt: '' }),
  }),
  jsonLd: ({ values }, { shop }) => ({
    '@type': 'Product',
    sku: values.sku ?? undefined,
    brand: { '@type': 'Brand', name: shop.name },
  }),
};
