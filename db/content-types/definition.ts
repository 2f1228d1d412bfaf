import { jsonb, text, type AnyPgColumn, type PgTable } from 'drizzle-orm/pg-core';
import type { ContentField, TypeInfo, Values } from '@/domain/content/fields';
import type { Facts, Item } from '@/domain/content/item';
import type { Image } from '@/domain/shared/field-schemas';
import { joined, type Phrase } from '@/domain/shared/phrase';
import type { FieldErrors } from '@/domain/shared/result';
import type { Shop } from '../schema/settings';

export type ExtensionTable = PgTable & { versionId: AnyPgColumn };

export type OwnFields<Table extends ExtensionTable> = Omit<Table['$inferSelect'], 'versionId'>;

/** The context in which a type describes an item to search engines. */
export interface Site {
  shop: Shop;
  /** Makes a path absolute. */
  url(path: string): string;
}

/** A type of content. Its table has a column for each of `info.fields`, and a row for each version. */
export interface ContentDefinition<Table extends ExtensionTable = ExtensionTable> {
  info: TypeInfo;
  table: Table;
  /** The values that a new item starts with. They may include settings. */
  initial?(context: { shop: Shop; author: string }): Values;
  /** Checks the rules between fields. Any error stops the item from being published. */
  check?(own: OwnFields<Table>): FieldErrors;
  /** Picks out of the type's own fields what lists, the basket and downloads need. */
  facts?(own: OwnFields<Table>, shop: Shop): Facts;
  /** The item's schema.org type and properties. Its name, description, picture and URL are added for every type. */
  jsonLd?(item: Item<OwnFields<Table>>, site: Site): object;
}

/** The column for a text field, which is empty and never null. Other columns must allow null, since a draft may lack anything. */
export const words = () => text().notNull().default('');

export const picture = () => jsonb().$type<Image>();

/** A detail line from the parts that a draft has filled in. */
export function detailLine(...parts: (Phrase | null)[]): Phrase {
  const given = parts.flatMap((part) => part || []);
  return given.length > 0 ? joined(given, ' · ') : '';
}

export const imageField: ContentField = { name: 'image', label: 'Lead image', kind: 'image' };
