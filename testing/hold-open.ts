import { expect } from 'vitest';
import { pool } from '@/db/client';

/**
 * Starts an edit, and stops it where it logs its changes, which is after it has written them. Runs `meanwhile` with
 * the edit's transaction still open, and then lets the edit finish.
 */
export async function holdOpen<T>(edit: () => Promise<T>, meanwhile: () => Promise<unknown>): Promise<T> {
  const waiting = () => pool()`select from pg_locks where relation = 'change_log'::regclass and not granted
    and database = (select oid from pg_database where datname = current_database())`;
  const { editing } = await pool().begin(async (gate) => {
    await gate`lock table change_log in exclusive mode`;
    const editing = edit();
    await expect.poll(waiting, { timeout: 10_000 }).toHaveLength(1);
    await meanwhile();
    expect(await waiting()).toHaveLength(1);
    return { editing };
  });
  return editing;
}
