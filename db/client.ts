import { sql, type SQL } from 'drizzle-orm';
import { PgDialect, type PgDatabase } from 'drizzle-orm/pg-core';
import { drizzle, type PostgresJsDatabase, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js';
import postgres from 'postgres';
import { withPreparedStatements } from './prepared-statements';
import type { Encryption } from './tls';

/** The pool, or a transaction on it. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>;

/** A database's address, with what `findEndpoint` learnt of how to connect to it. */
export interface Endpoint {
  url: string;
  ssl?: Encryption;
  isPooled?: boolean;
}

// The server and each of Next's bundles load their own copy of this module, and must share one pool.
const shared = globalThis as { bespokePool?: postgres.Sql; bespokeDirect?: Endpoint };
const instances = new WeakMap<postgres.Sql, PostgresJsDatabase>();

/** The driver's own wait between attempts grows to 20 seconds, for which the shop would stay down after its database was back. */
export const RECONNECT_OPTIONS = { connect_timeout: 10, keep_alive: 5, backoff: 0.2 };

interface Connecting {
  /** Goes round a pooler, for what needs a session of its own. */
  directUrl?: string | Endpoint;
  onStatement?: (statement: string) => void;
}

function toEndpoint(address: string | Endpoint): Endpoint {
  return typeof address === 'string' ? { url: address } : address;
}

function poolerOptions(url: string): { prepare: boolean; max_pipeline: number; fetch_types: boolean } {
  return {
    // Many poolers lose prepared statements between transactions. The address can say that this one keeps them.
    prepare: /[?&]prepare=true\b/.test(url),
    // PgBouncer 1.18 mixes up the answers when a statement is sent before the last one has been answered.
    max_pipeline: 1,
    // A transaction would wait for this on a second connection, which a full pool never gives. We use only built-in types.
    fetch_types: false,
  };
}

export function connect(
  address: string | Endpoint,
  { directUrl, onStatement }: Connecting = {},
): postgres.Sql {
  const { url, ssl, isPooled } = toEndpoint(address);
  shared.bespokeDirect = toEndpoint(directUrl || address);
  shared.bespokePool = postgres(url, {
    ...RECONNECT_OPTIONS,
    ssl,
    ...(isPooled && poolerOptions(url)),
    onnotice: () => undefined,
    debug: onStatement && ((_connection, statement) => onStatement(statement)),
  });
  return shared.bespokePool;
}

export async function disconnect(): Promise<void> {
  await shared.bespokePool?.end({ timeout: 5 });
  shared.bespokePool = undefined;
}

export function pool(): postgres.Sql {
  if (!shared.bespokePool) throw new Error('The database is not connected. Start the shop with `npm start`.');
  return shared.bespokePool;
}

/** For the job queue and for listening, which hold connections of their own. */
export function directEndpoint(): Endpoint {
  return shared.bespokeDirect ?? { url: '' };
}

export function db(): PostgresJsDatabase {
  const client = pool();
  const instance =
    instances.get(client) ?? drizzle({ client: withPreparedStatements(client), casing: 'snake_case' });
  instances.set(client, instance);
  return instance;
}

/** Runs hand-written SQL. The caller vouches for the shape of its rows. */
export async function query<Row>(database: Database, statement: SQL): Promise<Row[]> {
  return [...(await database.execute(statement))] as Row[];
}

/** Puts a large constant fragment together once, and not in every statement that has it. Its values are written in. */
export function precompiled(fragment: SQL): SQL {
  return sql.raw(new PgDialect({ casing: 'snake_case' }).sqlToQuery(sql`${fragment}`.inlineParams()).sql);
}

/** The row of a statement that always gives one. */
export function only<Row>(rows: Row[]): Row {
  if (rows[0] === undefined) throw new Error('A statement that always gives a row gave none.');
  return rows[0];
}

/** Any amount of data as one parameter, so that the number of statements does not grow with it. */
export function json(value: unknown): SQL {
  return sql`${JSON.stringify(value)}::jsonb`;
}

/** A list for `= any(…)`, as one parameter. */
export function list(values: readonly (string | number)[], type: 'int' | 'text' | 'uuid'): SQL {
  return sql`array(select jsonb_array_elements_text(${json(values)})::${sql.raw(type)})`;
}

/** A `like` pattern for text that has this in it, wildcards and all. An apostrophe matches however it was typed. */
export function containing(text: string): string {
  return `%${text
    .trim()
    .replace(/[\\%_]/g, '\\$&')
    .replace(/['‘’]/g, '_')}%`;
}
