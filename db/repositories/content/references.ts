import { sql, type SQL } from 'drizzle-orm';
import { documentFields, type ContentField, type TypeInfo, type Values } from '@/domain/content/fields';
import { fail, type Failure } from '@/domain/shared/result';
import { json, query, type Database } from '../../client';

/** For each kind of field that holds ids: what they name, and a query for those that exist. */
const targets: Partial<Record<ContentField['kind'], { noun: string; ids: SQL }>> = {
  categories: { noun: 'category', ids: sql`select id::text from content where type = 'category'` },
  groups: { noun: 'group', ids: sql`select id::text from groups` },
  file: { noun: 'file in the media library', ids: sql`select id::text from media` },
};

/** Refuses validated values that name something which does not exist. A form offers no such choice, but a program can send one. */
export async function refuseUnknownReferences(
  database: Database,
  info: TypeInfo,
  values: Values,
): Promise<Failure | undefined> {
  for (const { name, kind } of documentFields(info)) {
    const target = targets[kind];
    const value = values[name] as number[] | { id: string } | null | undefined;
    if (!target || !value) continue;
    const [unknown] = await query<{ index: number }>(
      database,
      sql`select place::int - 1 as index
        from jsonb_array_elements_text(${json(Array.isArray(value) ? value : [value.id])}) with ordinality given (wanted, place)
        where wanted not in (${target.ids}) order by place limit 1`,
    );
    if (unknown)
      return fail(
        'invalid',
        `There is no such ${target.noun}.`,
        `${name}.${Array.isArray(value) ? unknown.index : 'id'}`,
      );
  }
  return undefined;
}
