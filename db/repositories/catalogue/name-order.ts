import { sql, type SQL } from 'drizzle-orm';
import { baseOf } from '@/domain/languages/language';
import { query, type Database } from '../../client';

/** PostgreSQL has a collation for each language only if it was built with ICU. */
async function inAlphabet(tx: Database, name: SQL, tag: string): Promise<SQL> {
  const [collation] = await query<{ name: string }>(
    tx,
    sql`select collname as name from pg_collation where collname = ${`${baseOf(tag)}-x-icu`}`,
  );
  return collation ? sql`${name} collate ${sql.identifier(collation.name)}` : sql`lower(unaccent(${name}))`;
}

/**
 * What puts the products `p` in the order of their names, by the alphabet of the reader's language. Only `p.sort_name`
 * has an index, so that is the order of a long list in the first language, and of any list in English.
 */
export async function nameOrder(
  tx: Database,
  { first, language, isLong }: { first: string; language?: string; isLong: boolean },
): Promise<SQL> {
  if (language === undefined)
    return isLong || baseOf(first) === 'en' ? sql`p.sort_name` : inAlphabet(tx, sql`p.sort_name`, first);
  const translated = sql`select lower(name) from translated_index where content_id = p.id and language = ${language}`;
  return inAlphabet(tx, sql`coalesce((${translated}), p.sort_name)`, language);
}
