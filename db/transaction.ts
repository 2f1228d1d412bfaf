import { AsyncLocalStorage } from 'node:async_hooks';
import type { Result } from '@/domain/shared/result';
import { asJob, db, joining, pool, type Database } from './client';

export { asJob, type Database };

// In a request, work that meets a lock is rolled back and run again (see wait-limits.ts). So it must have no effect
// outside the database.

class Rollback extends Error {
  constructor(readonly result: Result<unknown>) {
    super('Rolled back');
  }
}

const commitListener = new AsyncLocalStorage<() => void>();

/** Runs work, and calls `listener` each time that one of its transactions commits. */
export function onEachCommit<T>(listener: () => void, work: () => T): T {
  return commitListener.run(listener, work);
}

async function run<T>(work: (tx: Database) => Promise<Result<T>>, keep: boolean): Promise<Result<T>> {
  try {
    return await transaction(async (tx) => {
      const result = await work(tx);
      if (!result.ok || !keep) throw new Rollback(result);
      return result;
    });
  } catch (error) {
    if (error instanceof Rollback) return error.result as Result<T>;
    throw error;
  }
}

/** Runs work that cannot be refused in one transaction. */
export async function transaction<T>(work: (tx: Database) => Promise<T>): Promise<T> {
  const result = await db().transaction(work);
  commitListener.getStore()?.();
  return result;
}

/** Runs work in one transaction, which is rolled back if the work is refused. */
export function transact<T>(work: (tx: Database) => Promise<Result<T>>): Promise<Result<T>> {
  return run(work, true);
}

/** Like `transact`, but every read and write that the work makes through `db()` is a part of the one transaction. */
export function transactAll<T>(work: (tx: Database) => Promise<Result<T>>): Promise<Result<T>> {
  return transact((tx) => joining(tx, () => work(tx)));
}

/** Runs work to see what it would do, and keeps none of it. */
export function dryRun<T>(work: (tx: Database) => Promise<Result<T>>): Promise<Result<T>> {
  return run(work, false);
}

/** Runs work while no other process is running work of that name. */
export async function withAdvisoryLock(name: string, work: () => Promise<unknown>): Promise<void> {
  await pool().begin(async (session) => {
    await session`select pg_advisory_xact_lock(hashtext(${`bespoke: ${name}`}))`;
    await work();
  });
}
