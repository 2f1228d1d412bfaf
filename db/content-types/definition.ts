import type { AnyPgColumn, PgTable } from 'drizzle-orm/pg-core';
import type { ContentType } from '@/domain/content/paths';

export type ExtensionTable = PgTable & { versionId: AnyPgColumn };

/** A type of content, and the table that holds its own fields for each version. */
export interface ContentDefinition<Table extends ExtensionTable = ExtensionTable> {
  type: ContentType;
  table: Table;
}

export type OwnFields<Table extends ExtensionTable> = Omit<Table['$inferSelect'], 'versionId'>;
