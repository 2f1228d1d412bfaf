import { sql, type SQL } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { CommonValues } from '@/domain/content/item';
import { prefixOf } from '@/domain/languages/language';
import { definitionOf } from '../../content-types/registry';

// With no language, the first three give the plain column, so that a shop with one language pays nothing for them.

/** A field of a row of `content_versions` in a language, or else its source. `table` is the table's alias in the statement. */
export function fieldIn(table: string, field: keyof CommonValues, language?: string | SQL): SQL<string> {
  const row = sql.identifier(table);
  const source = sql<string>`${row}.${sql.identifier(toSnakeCase(field))}`;
  return language === undefined
    ? source
    : sql`coalesce(${row}.translations #>> array[${language}, ${sql.raw(`'${field}'`)}, 'text']::text[], ${source})`;
}

/** One of the pictures of a row of `content_versions`, as JSON, with its description in a language. */
export function imageIn(table: string, image: SQL, language?: string): SQL {
  if (language === undefined) return image;
  const description = sql`${sql.identifier(table)}.translations #> array[${language}, 'alt:' || (${image} ->> 'src'), 'text']::text[]`;
  return sql`${image} || jsonb_strip_nulls(jsonb_build_object('alt', ${description}))`;
}

/** The path of a row of `content` in a language, or else its path in the first language. */
export function contentPathIn(table: string, language?: string | SQL): SQL<string> {
  const row = sql.identifier(table);
  return language === undefined
    ? sql`${row}.path`
    : sql`coalesce((select own.path from translated_paths own
        where own.content_id = ${row}.id and own.language = ${language}), ${row}.path)`;
}

/** A subquery for the id of the content that has this path of its own in this language or, with none given, in any. */
export function idAtTranslatedPath(type: string, path: string, language?: string): SQL {
  return sql`(select min(own.content_id) from translated_paths own where own.type = ${type} and own.path = ${path}
    ${language === undefined ? sql`` : sql`and own.language = ${language}`})`;
}

/** Whether a row of `content` of this type has this path in a language, as its own or by falling back. */
export function hasPathIn(table: string, type: string, path: string, language?: string): SQL {
  const row = sql.identifier(table);
  if (language === undefined) return sql`${row}.path = ${path}`;
  const atFirstPath = sql`(select id from content where type = ${type} and path = ${path})`;
  return sql`(${row}.id = coalesce(${idAtTranslatedPath(type, path, language)}, ${atFirstPath})
    and ${contentPathIn(table, language)} = ${path})`;
}

/** A translated path's URL before it is encoded, which is how `former_urls` stores it. */
export function translatedUrl({
  language,
  type,
  path,
}: Record<'language' | 'type' | 'path', string>): string {
  return `${prefixOf(language)}${definitionOf(type).info.prefix}/${path}`;
}
