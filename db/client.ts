import { AsyncLocalStorage } from 'node:async_hooks';
import { sql, type SQL } from 'drizzle-orm';
import { PgDialect, type PgDatabase } from 'drizzle-orm/pg-core';
import { drizzle, type PostgresJsDatabase, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import { withPreparedStatements } from './prepared-statements';
import type { Encryption } from './tls';
import { limitOptions, WAIT_LIMITS, withWaitLimits } from './wait-limits';

/** The pool, or a transaction on it. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

/** A database's URL, with what `findEndpoint` learnt of how to connect to it. */
export interface Endpoint {
  url: string;
  ssl?: Encryption;
  isPooled?: boolean;
}

interface Connections {
  direct: Endpoint;
  /** The pool for commands and jobs, which may wait for as long as they need. */
  pool: postgres.Sql;
  /** Opens another pool to the same database. */
  open(options: postgres.Options<never>): postgres.Sql;
  isPooled: boolean;
  requests?: { pool: postgres.Sql; limited: postgres.Sql };
  isJob: AsyncLocalStorage<true>;
  /** The transaction that stands in for the pool. */
  joined: AsyncLocalStorage<Database>;
}

// The server and each of Next's bundles load their own copy of this module, and must share the pools.
const shared = globalThis as { bespokeConnections?: Connections };
const instances = new WeakMap<postgres.Sql, PostgresJsDatabase>();

/** By default the driver waits up to 20 seconds between attempts, which would keep the shop down after an outage ends. */
export const RECONNECT_OPTIONS = { connect_timeout: 10, keep_alive: 5, backoff: 0.2 };

interface ConnectOptions {
  /** A connection that bypasses the pooler, for listening and for the job queue. */
  directUrl?: string | Endpoint;
  onStatement?: (statement: string) => void;
  /** The most connections that the pool may open. */
  size?: number;
}

function toEndpoint(target: string | Endpoint): Endpoint {
  return typeof target === 'string' ? { url: target } : target;
}

function poolerOptions(url: string): { prepare: boolean; max_pipeline: number; fetch_types: boolean } {
  return {
    // Many poolers lose prepared statements between transactions. `?prepare=true` says that this one keeps them.
    prepare: /[?&]prepare=true\b/.test(url),
    // PgBouncer 1.18 mixes up the answers when a statement is sent before the last one has been answered.
    max_pipeline: 1,
    // Fetching types takes a second connection, so a transaction would hang if the pool were full. We use only built-in types.
    fetch_types: false,
  };
}

/** No connection is opened until a statement needs one. */
export function connect(
  target: string | Endpoint,
  { directUrl, onStatement, size }: ConnectOptions = {},
): postgres.Sql {
  const { url, ssl, isPooled = false } = toEndpoint(target);
  const open: Connections['open'] = (options) =>
    postgres(url, {
      ...RECONNECT_OPTIONS,
      ssl,
      ...(isPooled && poolerOptions(url)),
      onnotice: () => undefined,
      debug: onStatement && ((_connection, statement) => onStatement(statement)),
      ...options,
    });
  shared.bespokeConnections = {
    direct: toEndpoint(directUrl || target),
    pool: open({ max: size }),
    open,
    isPooled,
    isJob: new AsyncLocalStorage(),
    joined: new AsyncLocalStorage(),
  };
  return pool();
}

export async function disconnect(): Promise<void> {
  const { pool, requests } = shared.bespokeConnections ?? {};
  await Promise.all([pool?.end({ timeout: 5 }), requests?.pool.end({ timeout: 5 })]);
  shared.bespokeConnections = undefined;
}

function connections(): Connections {
  if (!shared.bespokeConnections)
    throw new Error('The database is not connected. Start the shop with `npm start`.');
  return shared.bespokeConnections;
}

/** The pool that has no time limits. A request should use `db()`. */
export function pool(): postgres.Sql {
  return connections().pool;
}

/** From now on, `db()` uses a second pool, whose statements may not wait long. Only work in `asJob` is exempt. */
export function openRequestPool(size: number, limits = WAIT_LIMITS): void {
  const { open, isPooled } = connections();
  const pool = open({ max: size, ...limitOptions(limits, isPooled) });
  connections().requests = { pool, limited: withWaitLimits(pool, limits, isPooled) };
}

/** Runs work without the limits on requests, and without using their connections. */
export function asJob<T>(work: () => T): T {
  return connections().isJob.run(true, work);
}

export function requestPoolStats(): postgres.PoolStats | undefined {
  return connections().requests?.pool.stats;
}

/** For the job queue and for listening, which hold connections of their own. */
export function directEndpoint(): Endpoint {
  return shared.bespokeConnections?.direct ?? { url: '' };
}

/** Runs work for which `db()` is this transaction, so that any transaction that it opens is only a savepoint. */
export function joining<T>(tx: Database, work: () => T): T {
  return connections().joined.run(tx, work);
}

export function joinedTransaction(): Database | undefined {
  return shared.bespokeConnections?.joined.getStore();
}

export function db(): Database {
  const tx = joinedTransaction();
  if (tx) return tx;
  const { pool, requests, isJob } = connections();
  const client = requests && !isJob.getStore() ? requests.limited : pool;
  const instance =
    instances.get(client) ?? drizzle({ client: withPreparedStatements(client), casing: 'snake_case' });
  instances.set(client, instance);
  return instance;
}

/** Runs hand-written SQL. Nothing checks the row type, so prefer Drizzle's query builder. */
export async function query<Row>(database: Database, statement: SQL): Promise<Row[]> {
  return [...(await database.execute(statement))] as Row[];
}

/** Compiles a large constant fragment to text once, so that each statement need not. Its parameters are inlined. */
export function precompiled(fragment: SQL): SQL {
  return sql.raw(new PgDialect({ casing: 'snake_case' }).sqlToQuery(sql`${fragment}`.inlineParams()).sql);
}

/** The row of a statement that always returns one. It throws if there is none. */
export function only<Row>(rows: Row[]): Row {
  if (rows[0] === undefined) throw new Error('A statement that always gives a row gave none.');
  return rows[0];
}

/** Passes any amount of data as one JSON parameter, so that the number of statements does not grow with it. */
export function json(value: unknown): SQL {
  return sql`${JSON.stringify(value)}::jsonb`;
}

/** Passes a list as one parameter, for `= any(…)`. */
export function list(values: readonly (string | number)[], type: 'int' | 'text' | 'uuid'): SQL {
  return sql`array(select jsonb_array_elements_text(${json(values)})::${sql.raw(type)})`;
}

/** A `like` pattern that finds this text anywhere. Wildcards are escaped, and straight and curly apostrophes both match. */
export function containing(text: string): string {
  return `%${text
    .trim()
    .replace(/[\\%_]/g, '\\$&')
    .replace(/['‘’]/g, '_')}%`;
}
