import { eq, sql } from 'drizzle-orm';
import type { TypeInfo } from '@/domain/content/fields';
import { db, list, type Database } from '../../client';
import { typeInfos } from '../../content-types/registry';
import { upsertRows } from '../../rows';
import { contentTypes } from '../../schema/content';

/** Gives each defined type its row, so that a new type needs no migration beyond its table. */
export async function registerTypes(): Promise<void> {
  const rows = typeInfos.map(({ type, name, prefix }) => ({ reference: type, name, urlPrefix: prefix }));
  await db().execute(upsertRows(contentTypes, ['reference'], rows));
}

export async function listEnabledTypes(): Promise<TypeInfo[]> {
  const enabled = await db().select().from(contentTypes).where(eq(contentTypes.enabled, true));
  return typeInfos.filter(({ type }) => enabled.some(({ reference }) => reference === type));
}

/** Switches off every type but these. Pages stay on, since the home page is one. */
export async function enableTypes(database: Database, types: string[]): Promise<void> {
  await database
    .update(contentTypes)
    .set({ enabled: sql`reference = any(${list([...types, 'page'], 'text')})` });
}
