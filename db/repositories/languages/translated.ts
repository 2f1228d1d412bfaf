import { inArray, and, eq, sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Dictionary } from '@/domain/languages/dictionary';
import type { Subject } from '@/domain/languages/subjects';
import { cached } from '../../cached';
import { db, type Database } from '../../client';
import { translations } from '../../schema/translations';

/** Where a translation is stored. `key` is SQL, so that it can name a column. */
interface Place {
  subject: Subject;
  key: SQLWrapper;
  field: string;
}

/** A text in a language, or else its source. With no language it is the source, and the table is not read. */
export function textIn(source: SQLWrapper, { subject, key, field }: Place, language?: string): SQL<string> {
  if (language === undefined) return sql`${source}`;
  return sql`coalesce((select tr.text from translations tr where tr.subject = ${subject} and tr.key = (${key})::text
    and tr.language = ${language} and tr.field = ${field}), ${source})`;
}

/** A shop has few of each of these. Options, values and tags can be many, and are joined to what shows them. */
const IN_DICTIONARY: Subject[] = ['shop', 'menu-link', 'delivery', 'tax', 'tax-class', 'department'];

export async function readDictionary(database: Database, language?: string): Promise<Dictionary> {
  if (language === undefined) return {};
  const rows = await database
    .select()
    .from(translations)
    .where(and(inArray(translations.subject, IN_DICTIONARY), eq(translations.language, language)));
  const dictionary: Dictionary = {};
  for (const { subject, key, field, text } of rows) {
    const ofSubject = dictionary[subject] ?? {};
    dictionary[subject] = { ...ofSubject, [key]: { ...ofSubject[key], [field]: text } };
  }
  return dictionary;
}

/** The dictionary, from the cache. In a transaction, use `readDictionary`. */
export async function getDictionary(language?: string): Promise<Dictionary> {
  return language === undefined
    ? {}
    : cached(['dictionary', language], () => readDictionary(db(), language), []);
}
