import { getTableColumns, getTableName, sql, SQL, type Column } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';
import { countLimit } from '@/domain/shared/paging';
import { db, json, list, only, query } from './client';

type Field<T extends PgTable> = keyof T['$inferInsert'] & string;

const ALWAYS = sql`true`;
/** A PostgreSQL function takes at most 100 arguments. */
const MAX_PAIRS = 50;
const columnNames = new Map<string, string>();

/** Cached, because it is called for every cell. */
function columnName(field: string): string {
  const name = columnNames.get(field) ?? toSnakeCase(field);
  columnNames.set(field, name);
  return name;
}

function columnList(fields: string[], prefix = ''): string {
  return fields.map((field) => `${prefix}"${columnName(field)}"`).join(', ');
}

function fieldsOf(table: PgTable, rows: object[]): string[] {
  const given = new Set(rows.flatMap(Object.keys));
  return Object.keys(getTableColumns(table)).filter((field) => given.has(field));
}

function toRecord(row: object): Record<string, unknown> {
  const record: Record<string, unknown> = {};
  for (const [field, value] of Object.entries(row)) record[columnName(field)] = value;
  return record;
}

/**
 * Inserts any number of rows through one JSON parameter. Drizzle's own insert takes a parameter for each cell, which is
 * slow to build and stops at 65,535. It needs at least one row, and inserts nothing unless `condition` is true.
 */
export function insertRows<T extends PgTable>(table: T, rows: T['$inferInsert'][], condition = ALWAYS): SQL {
  const name = getTableName(table);
  const columns = columnList(fieldsOf(table, rows));
  // Drizzle compiles one piece of text much faster than the same in parts.
  const start = `insert into "${name}" as existing (${columns}) select ${columns} from jsonb_populate_recordset(null::"${name}"`;
  return sql`${sql.raw(start)}, ${json(rows.map(toRecord))}) where ${condition}`;
}

/**
 * Inserts one row in the same way, which is worth doing for a wide table. A field that is undefined gets its default,
 * and a field may be SQL.
 */
export function insertRow<T extends PgTable>(
  table: T,
  row: { [Name in keyof T['$inferInsert']]: T['$inferInsert'][Name] | SQL },
): SQL {
  const entries = Object.entries(row).filter(([, value]) => value !== undefined);
  const computed = entries.filter((entry): entry is [string, SQL] => entry[1] instanceof SQL);
  const plain = Object.fromEntries(entries.filter(([, value]) => !(value instanceof SQL)));
  const columns = columnList([...Object.keys(plain), ...computed.map(([field]) => field)]);
  const values = [sql.raw(columnList(Object.keys(plain))), ...computed.map(([, value]) => value)];
  return sql`insert into ${table} (${sql.raw(columns)})
    select ${sql.join(values, sql`, `)} from jsonb_populate_record(null::${table}, ${json(toRecord(plain))})`;
}

/** Inserts rows, or updates those that match on `key`. A row that would not change is not written. */
export function upsertRows<T extends PgTable>(
  table: T,
  key: Field<T>[],
  rows: T['$inferInsert'][],
  condition = ALWAYS,
): SQL {
  const rest = fieldsOf(table, rows).filter((field) => !key.some((part) => part === field));
  const update = `on conflict (${columnList(key)}) do update set (${columnList(rest)}) = row(${columnList(rest, 'excluded.')})
    where row(${columnList(rest, 'existing.')}) is distinct from row(${columnList(rest, 'excluded.')})`;
  return sql`${insertRows(table, rows, condition)} ${sql.raw(update)}`;
}

/** Updates the rows that match on `key`, through one JSON parameter. It needs at least one row. */
export function updateRows<T extends PgTable>(
  table: T,
  key: keyof T['$inferSelect'] & string,
  rows: Partial<T['$inferSelect']>[],
): SQL {
  const rest = fieldsOf(table, rows).filter((field) => field !== key);
  return sql`update ${table} as existing set ${sql.raw(`(${columnList(rest)}) = row(${columnList(rest, 'given.')})`)}
    from jsonb_populate_recordset(null::${table}, ${json(rows.map(toRecord))}) given
    where ${sql.raw(`${columnList([key], 'existing.')} = ${columnList([key], 'given.')}`)}`;
}

/**
 * Joins writes into one statement, in which each sees the data as it was before any of them. Pass the writes by name when a later write or the `result` must read what one of them returned.
 */
export function together(writes: SQL[] | Record<string, SQL>, result = sql`select 1`): SQL {
  // The writes in a list are named by their index.
  const steps = Object.entries(writes).map(([name, write]) => sql`${sql.identifier(name)} as (${write})`);
  return sql`with ${sql.join(steps, sql`, `)} ${result}`;
}

/** Like Drizzle's `inArray` for ids, but with one parameter however many ids there are. */
export function isAnyOf(column: Column, ids: number[]): SQL {
  return sql`${column} = any(${list(ids, 'int')})`;
}

/** A JSON object of a row's fields, under their names in the schema, and of any values worked out beside them. */
export function rowJson<T extends PgTable>(
  table: T,
  fields: (keyof T['$inferSelect'] & string)[],
  extra: Record<string, SQL> = {},
): SQL {
  const pairs: [string, SQL][] = [
    ...fields.map((field): [string, SQL] => [field, sql`${table}.${sql.raw(columnList([field]))}`]),
    ...Object.entries(extra),
  ];
  if (pairs.length > MAX_PAIRS) {
    const columns = pairs.map(([name, value]) => sql`${value} as ${sql.identifier(name)}`);
    return sql`(select to_json(fields) from (select ${sql.join(columns, sql`, `)}) fields)`;
  }
  return sql`json_build_object(${sql.join(
    pairs.map(([name, value]) => sql`${sql.raw(`'${name}'`)}, ${value}`),
    sql`, `,
  )})`;
}

/** A JSON list of one value for each row that `from` gives. */
export function listJson(value: SQL, from: SQL, order: SQL): SQL {
  return sql`(select coalesce(json_agg(${value} order by ${order}), '[]') from ${from})`;
}

/** Counts the rows of a `from …` clause, but stops one past the limit. */
export function countUpTo(from: SQL, limit = countLimit()): SQL {
  return sql`(select count(*)::int from (select ${from} limit ${sql.raw(String(limit + 1))}) counted)`;
}

/** The total for one page of an admin list: see `countLimit`. */
export async function countAhead(from: SQL, page: number, size: number): Promise<number> {
  return only(
    await query<{ total: number }>(db(), sql`select ${countUpTo(from, countLimit(page, size))} as total`),
  ).total;
}
