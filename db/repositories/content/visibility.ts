import { sql, type SQL } from 'drizzle-orm';

/** The one rule for what visitors may see. `table` is the name that a statement gives to `content`. */
export function isVisible(table = 'content'): SQL {
  const row = sql.identifier(table);
  return sql`(${row}.active and ${row}.deleted_at is null and not ${row}.secure)`;
}
