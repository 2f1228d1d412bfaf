import { desc, eq, lt, sql } from 'drizzle-orm';
import { isRunning, type ImportRun } from '@/domain/imports/run';
import { isUuid } from '@/domain/shared/ids';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db, type Database } from '../../client';
import { imports } from '../../schema/imports';
import { transact } from '../../transaction';

export const IMPORT_TASK = 'run-import';

async function queueRun(tx: Database, id: string): Promise<void> {
  await tx.execute(
    sql`select graphile_worker.add_job(${IMPORT_TASK}, json_build_object('id', ${id}::text), max_attempts => 1)`,
  );
}

export function addRun(id: string, name: string): Promise<void> {
  return db().transaction(async (tx) => {
    await tx.insert(imports).values({ id, name, state: 'checking' });
    await queueRun(tx, id);
  });
}

export async function findRun(id: string): Promise<ImportRun | undefined> {
  return isUuid(id) ? (await db().select().from(imports).where(eq(imports.id, id)))[0] : undefined;
}

export function listRuns(): Promise<ImportRun[]> {
  return db().select().from(imports).orderBy(desc(imports.createdAt)).limit(20);
}

/** Queues a run to be checked again, or to be imported once it has passed its check. */
export function restartRun(
  id: string,
  next: Pick<ImportRun, 'state'> & Partial<Pick<ImportRun, 'map' | 'fetchImages'>>,
): Promise<Result<undefined>> {
  return transact(async (tx) => {
    const [run] = await tx.select().from(imports).where(eq(imports.id, id)).for('update');
    if (!run) return fail('not-found', 'That file is no longer here. Upload it again.');
    if (isRunning(run, new Date()) || (next.state === 'importing' && run.state !== 'checked'))
      return fail('conflict', 'This file is being worked on, or has been imported.');
    await tx
      .update(imports)
      .set({ ...next, percent: 0, updatedAt: new Date() })
      .where(eq(imports.id, id));
    await queueRun(tx, id);
    return ok(undefined);
  });
}

export async function updateRun(id: string, changes: Partial<ImportRun>): Promise<void> {
  await db()
    .update(imports)
    .set({ ...changes, updatedAt: new Date() })
    .where(eq(imports.id, id));
}

/** Deletes the runs that have not changed for a week, and returns their ids. */
export async function deleteExpiredRuns(): Promise<string[]> {
  const deleted = await db()
    .delete(imports)
    .where(lt(imports.updatedAt, sql`now() - interval '7 days'`))
    .returning({ id: imports.id });
  return deleted.map(({ id }) => id);
}
