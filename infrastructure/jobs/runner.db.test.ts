import { once } from 'node:events';
import { expect, test, vi } from 'vitest';
import { pool } from '@/db/client';
import { startJobRunner } from './runner';

test('an urgent job runs while long jobs take every other place', async () => {
  const end = new AbortController();
  const tasks = { long: vi.fn(async () => end.signal.aborted || once(end.signal, 'abort')), urgent: vi.fn() };
  await pool()`select graphile_worker.add_job('long') from generate_series(1, 6)`;
  const runner = await startJobRunner(tasks, [], ['urgent']);
  try {
    await expect.poll(() => tasks.long, { timeout: 20_000 }).toHaveBeenCalledTimes(3);
    await pool()`select graphile_worker.add_job('urgent')`;
    await expect.poll(() => tasks.urgent, { timeout: 20_000 }).toHaveBeenCalledOnce();
    expect(tasks.long).toHaveBeenCalledTimes(3);
  } finally {
    end.abort();
    await runner.stop();
  }
});
