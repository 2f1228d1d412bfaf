import { pool } from '../../client';

/** The cheapest query there is. It throws when the database is out of reach. */
export async function ping(): Promise<void> {
  await pool()`select 1`;
}
