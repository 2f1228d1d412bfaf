import { sql } from 'drizzle-orm';
import { json, query, type Database } from '../../client';
import { insertRows, together } from '../../rows';
import { translations } from '../../schema/translations';

export type TranslationRow = typeof translations.$inferSelect;

type Place = Pick<TranslationRow, 'subject' | 'key' | 'language' | 'field'>;

/**
 * Saves translations, removes those whose text is empty, and returns the places that changed. If a place is given twice,
 * the last wins. Text that is unchanged keeps its fingerprint, unless the caller `confirms` that it fits the new source.
 */
export async function saveTranslations(
  tx: Database,
  given: TranslationRow[],
  { confirms = false } = {},
): Promise<Place[]> {
  if (given.length === 0) return [];
  const placeOf = ({ subject, key, language, field }: Place): string =>
    `${subject} ${language} ${field} ${key}`;
  const rows = [...new Map(given.map((row) => [placeOf(row), row])).values()];
  const columns = sql`subject, key, language, field`;
  const isChange = confirms
    ? sql`(existing.text, existing.source) <> (excluded.text, excluded.source)`
    : sql`existing.text <> excluded.text`;
  const writes = {
    saved: sql`${insertRows(translations, rows, sql`text <> ''`)}
      on conflict (${columns}) do update set text = excluded.text, source = excluded.source where ${isChange}
      returning ${columns}`,
    removed: sql`delete from translations where (${columns}) in (
        select ${columns} from jsonb_populate_recordset(null::translations, ${json(rows.filter(({ text }) => !text))}))
      returning ${columns}`,
  };
  return query<Place>(tx, together(writes, sql`table saved union all table removed`));
}
