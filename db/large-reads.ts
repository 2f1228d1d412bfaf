import { sql, type SQL } from 'drizzle-orm';
import { db, type Database } from './client';
import { stopPreparing } from './prepared-statements';

/**
 * Runs reads that may cover the whole catalogue. Each is planned for its own arguments, since the best plan for a rare
 * word or a small category is the worst for a common or a large one. They have the memory to sort it.
 */
export function readLarge<T>(read: (tx: Database) => Promise<T>): Promise<T> {
  return db().transaction(async (tx) => {
    stopPreparing(tx);
    await tx.execute(sql`select set_config('work_mem', '32MB', true), set_config('jit', 'off', true)`);
    return read(tx);
  });
}

/**
 * Like `value in (rows)`, but the rows are always read once into a hash table. The array hides their number, from which
 * PostgreSQL might choose to search them again for each row, and `is true` stops it from making a join.
 */
export function isAmong(value: SQL, rows: SQL): SQL {
  return sql`((${value} in (select unnest(array(${rows})))) is true)`;
}

/** Past this many rows, sorting everything is quicker than the heap that PostgreSQL uses under a limit. */
const DEEP = 2_000;

/** One page of a sorted query. */
export function pageOf(sorted: SQL, offset: number, count: number): SQL {
  return offset < DEEP
    ? sql`${sorted} limit ${count} offset ${offset}`
    : sql`select * from (${sorted} offset ${offset}) rest limit ${count}`;
}
