import { eq, getTableName, inArray, sql } from 'drizzle-orm';
import type { TypeInfo } from '@/domain/content/fields';
import { builtOnce } from '../../built-once';
import { db, list, query, type Database } from '../../client';
import { definitions, typeInfos } from '../../content-types/registry';
import { upsertRows } from '../../rows';
import { contentTypes } from '../../schema/content';

/** Adds the trigger that refuses updates to each version table that lacks it. drizzle-kit does not generate triggers. */
async function makeVersionsImmutable(): Promise<void> {
  const tables = definitions.map(({ table }) => getTableName(table));
  // Adding a trigger locks the table, so a start that finds them all in place must leave them alone.
  const unguarded = await query<{ name: string }>(
    db(),
    sql`select name from unnest(${list(tables, 'text')}) name, to_regclass(quote_ident(name)) table_id
      where table_id is not null and not exists (select from pg_trigger where tgrelid = table_id and tgname = 'immutable')`,
  );
  for (const { name } of unguarded) {
    await db().execute(sql`create or replace trigger immutable before update on ${sql.identifier(name)}
      for each row execute function refuse_update()`);
  }
}

/** Records each type and guards its versions, so that a new type's migration need only create its table. */
export async function registerTypes(): Promise<void> {
  const rows = typeInfos.map(({ type, name, prefix }) => ({ reference: type, name, urlPrefix: prefix }));
  await db().execute(upsertRows(contentTypes, ['reference'], rows));
  await makeVersionsImmutable();
}

const selectEnabled = builtOnce((database) =>
  database.select().from(contentTypes).where(eq(contentTypes.enabled, true)).prepare('enabled_types'),
);

export async function listEnabledTypes(): Promise<TypeInfo[]> {
  const enabled = await selectEnabled().execute();
  return typeInfos.filter(({ type }) => enabled.some(({ reference }) => reference === type));
}

/** Switches off every type but these. Pages stay on, since the home page is one. */
export async function enableTypes(database: Database, types: string[]): Promise<void> {
  await database.update(contentTypes).set({ enabled: inArray(contentTypes.reference, [...types, 'page']) });
}
