import postgres from 'postgres';
import { findEndpoint } from '../../../endpoint';

/** Streams the rows of a table in another database, with every column as text. The session is read-only. */
export async function* readForeignTable(
  databaseUrl: string,
  table: string,
): AsyncGenerator<Record<string, string | null>> {
  const { url, ssl } = await findEndpoint(databaseUrl);
  const sql = postgres(url, {
    ssl,
    max: 1,
    connect_timeout: 10,
    onnotice: () => undefined,
    connection: { default_transaction_read_only: true },
  });
  try {
    const rows = sql`select (select json_object_agg(key, value) from json_each_text(to_json(source.*))) as cells from ${sql(table)} as source`;
    for await (const batch of rows.cursor(500)) for (const { cells } of batch) yield cells;
  } finally {
    await sql.end({ timeout: 5 });
  }
}
