import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import { sizePattern, splitSizes, type Size } from '@/domain/search/sizes';
import { containing } from './client';

/** Tests text that is already in lower case for a size. The `like` is cheap, and spares most rows the regular expression. */
export function hasSize(folded: SQL, size: Size): SQL {
  const digits = `%${size.numbers.join('%').replace(/[.,]/g, '_')}%`;
  return sql`(${folded} like ${digits} and ${folded} ~ ${sizePattern(size)})`;
}

/** As `hasText`, for text that is stored in lower case and without accents. */
export function foldedHasText(folded: SQL, typed: string): SQL {
  const has = (text: string): SQL => sql`${folded} like fold_text(${containing(text.normalize('NFKC'))})`;
  const { sizes, rest } = splitSizes(typed.normalize('NFKC'));
  if (sizes.length === 0) return has(typed);
  const parts = [...rest.map(has), ...sizes.map((size) => hasSize(folded, size))];
  return sql`(${has(typed)} or (${sql.join(parts, sql` and `)}))`;
}

/**
 * The test behind every staff search: whether a column contains what was typed, whatever the case, the accents or the way
 * that a size is written. An index for it is a trigram index on `fold_text(column)`.
 */
export function hasText(column: SQLWrapper, typed: string): SQL {
  if (!typed.trim()) return sql`true`;
  return foldedHasText(sql`fold_text(${column})`, typed);
}
