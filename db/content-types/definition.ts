import { jsonb, text, type AnyPgColumn, type PgTable } from 'drizzle-orm/pg-core';
import type { ContentField, TypeInfo, Values } from '@/domain/content/fields';
import type { Facts, Item } from '@/domain/content/item';
import type { Image } from '@/domain/shared/field-schemas';
import type { FieldErrors } from '@/domain/shared/result';
import type { Shop } from '../schema/settings';

export type ExtensionTable = PgTable & { versionId: AnyPgColumn };

export type OwnFields<Table extends ExtensionTable> = Omit<Table['$inferSelect'], 'versionId'>;

/** What a type may draw on to describe an item to search engines. */
export interface Site {
  shop: Shop;
  /** Makes a path absolute. */
  url(path: string): string;
}

/** A type of content. Its table has a column for each of `info.fields`, and a row for each version. */
export interface ContentDefinition<Table extends ExtensionTable = ExtensionTable> {
  info: TypeInfo;
  table: Table;
  /** What a new one starts with, settings included. */
  initial?(context: { shop: Shop; author: string }): Values;
  /** Fields that contradict each other, which stop it being published. */
  check?(own: OwnFields<Table>): FieldErrors;
  facts?(own: OwnFields<Table>, shop: Shop): Facts;
  /** Its schema.org type and properties, beyond the name, description, picture and address. */
  jsonLd?(item: Item<OwnFields<Table>>, site: Site): object;
}

/** A text field is empty, never null. Other columns must allow null, since a draft may lack anything. */
export const words = () => text().notNull().default('');

export const picture = () => jsonb().$type<Image>();

export const imageField: ContentField = { name: 'image', label: 'Lead image', kind: 'image' };
