import { sql, type SQL } from 'drizzle-orm';
import type { Subject } from '@/domain/languages/subjects';

// These are parts of the statement that loads products, in which `o` is an option's link, `t` its type, and `ov` a value's link.

/** A text's translations as JSON, by language. */
function byLanguage(subject: Subject, key: SQL): SQL {
  return sql`(select jsonb_object_agg(tr.language, jsonb_build_object('text', tr.text, 'source', tr.source))
    from translations tr where tr.subject = ${sql.raw(`'${subject}'`)} and tr.key = ${key})`;
}

/** The library's label has the library's translation. A label that a product has of its own is translated as wording. */
function labelOf(subject: Subject, libraryId: SQL, ownLabel: SQL): SQL {
  return sql`case when ${ownLabel} is null then ${byLanguage(subject, sql`${libraryId}::text`)}
    else ${byLanguage('wording', ownLabel)} end`;
}

/** The database works this out once for the statement, so a shop with no translations looks none up. */
const anyTranslated = sql`exists (select from translations)`;

export const valueTranslationsJson = sql`case when ${anyTranslated} then
  jsonb_build_object('label', ${labelOf('value', sql`ov.customisation_id`, sql`ov.label`)}) end`;

export const optionTranslationsJson = sql`case when ${anyTranslated} then jsonb_build_object(
  'label', ${labelOf('option', sql`t.id`, sql`o.label`)},
  'help', ${byLanguage('wording', sql`o.display ->> 'help'`)},
  'group', ${byLanguage('wording', sql`o.display ->> 'group'`)}) end`;
