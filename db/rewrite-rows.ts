import { and, getTableColumns, gt, sql, type SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { same } from '@/domain/shared/same';
import type { Database } from './client';
import { updateRows } from './rows';

const BATCH_SIZE = 2_000;

type Row<T extends PgTable> = T['$inferSelect'];

/**
 * Passes some fields of every row through a function, a batch at a time, and writes back the rows that it changes.
 * `key` must be a unique column of positive integers. No row is locked unless it changes.
 */
export async function rewriteRows<T extends PgTable, Field extends keyof Row<T> & string>(
  tx: Database,
  table: T,
  { key, fields, where }: { key: keyof Row<T> & string; fields: Field[]; where?: SQL },
  rewrite: (row: Pick<Row<T>, Field>) => Pick<Row<T>, Field>,
): Promise<void> {
  const columns: Record<string, PgColumn> = getTableColumns(table);
  const selection = Object.fromEntries([key, ...fields].map((name) => [name, columns[name] as PgColumn]));
  const keyColumn = sql`${columns[key]}`;
  for (let after: unknown = 0; after !== undefined;) {
    const rows = (await tx
      .select(selection)
      .from(table as PgTable)
      .where(and(gt(keyColumn, after), where))
      .orderBy(keyColumn)
      .limit(BATCH_SIZE)) as Row<T>[];
    const changed = rows.flatMap((row) => {
      const rewritten = { ...row, ...rewrite(row) };
      return same(row, rewritten) ? [] : [rewritten];
    });
    if (changed.length > 0) await tx.execute(updateRows(table, key, changed));
    after = rows.at(-1)?.[key];
  }
}
