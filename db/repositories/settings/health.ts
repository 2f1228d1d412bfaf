import { sql } from 'drizzle-orm';
import { db } from '../../client';

/** Throws if the database cannot be reached. */
export async function ping(): Promise<void> {
  await db().execute(sql`select 1`);
}
