import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import { sizePattern, splitSizes, type Size } from '@/domain/search/sizes';
import { readableEmail } from '@/domain/shared/email';
import { withoutInvisible } from '@/domain/shared/invisible';
import { containing } from './client';

/** Whether lower-case text mentions a size. The cheap `like` rules out most rows before the regular expression runs. */
export function hasSize(folded: SQL, size: Size): SQL {
  const digits = `%${size.numbers.join('%').replace(/[.,]/g, '_')}%`;
  return sql`(${folded} like ${digits} and ${folded} ~ ${sizePattern(size)})`;
}

/** Pasted text can bring invisible characters, and an e-mail address can come in punycode. Stored text has neither. */
function asStored(typed: string): string {
  return withoutInvisible(typed)
    .replace(/\S*@\S+/g, readableEmail)
    .normalize('NFKC');
}

/** Like `hasText`, for a column that is already in lower case and without accents. */
export function foldedHasText(folded: SQL, typed: string): SQL {
  const has = (text: string): SQL => sql`${folded} like fold_text(${containing(text)})`;
  const stored = asStored(typed);
  const { sizes, rest } = splitSizes(stored);
  // Names are stored with their zero-width joiners, so the text is also searched for as it was typed.
  const conditions = [...new Set([stored, typed.normalize('NFKC')])].map(has);
  if (sizes.length > 0)
    conditions.push(sql.join([...rest.map(has), ...sizes.map((size) => hasSize(folded, size))], sql` and `));
  return sql`(${sql.join(conditions, sql` or `)})`;
}

/**
 * The condition behind every staff search: whether a column contains what was typed, whatever the case, the accents or the way
 * that a size is written. An index for it is a trigram index on `fold_text(column)`.
 */
export function hasText(column: SQLWrapper, typed: string): SQL {
  if (!typed.trim()) return sql`true`;
  return foldedHasText(sql`fold_text(${column})`, typed);
}
