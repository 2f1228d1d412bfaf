import { pool } from '../../client';

/** Throws if the database cannot be reached. */
export async function ping(): Promise<void> {
  await pool()`select 1`;
}
